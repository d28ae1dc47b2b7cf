-- What the service keeps of its own work.

-- Has a row from when the weekly job begins until its reports are written: the findings after this one still need theirs.
CREATE TABLE unreported (
    after_exam_id BIGINT NOT NULL,
    PRIMARY KEY (after_exam_id)
);

CREATE INDEX circular_line_notice ON circular_line (ntc_id);
