-- The findings in force.

CREATE INDEX examination_finding ON examination (kind, ntc_id, provision, exam_id);
CREATE INDEX notice_target ON notice (tgt_ntc_id);

-- Its one row counts the changes to the filings.
CREATE TABLE filings_revision (
    revision BIGINT NOT NULL
);
INSERT INTO filings_revision (revision) VALUES (0);

-- How each finding in force stood at its last review. It can all be worked out again, and is no part of a result.
CREATE TABLE finding_state (
    exam_id BIGINT NOT NULL,
    ntc_id INTEGER NOT NULL,
    provision VARCHAR(12) NOT NULL,
    revision BIGINT NOT NULL,
    basis VARCHAR(80) NOT NULL,
    wic_no INTEGER,
    mark VARCHAR(12),
    notice_change CHARACTER VARYING,
    stale_reason CHARACTER VARYING,
    PRIMARY KEY (exam_id)
);
CREATE INDEX finding_state_notice ON finding_state (ntc_id);

-- The examiners' notes. Each is a link of the chain, after examination after_exam_id, and is never changed.
CREATE TABLE exam_note (
    note_no INTEGER NOT NULL,
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    kind VARCHAR(12) NOT NULL,
    noted_by VARCHAR(255) NOT NULL,
    noted_at VARCHAR(30) NOT NULL,
    reason CHARACTER VARYING NOT NULL,
    reference VARCHAR(255) NOT NULL,
    after_exam_id BIGINT NOT NULL,
    previous_hash VARCHAR(64) NOT NULL,
    row_hash VARCHAR(64) NOT NULL,
    PRIMARY KEY (note_no)
);
CREATE INDEX exam_note_finding ON exam_note (exam_id);

CREATE VIEW docket AS
SELECT
    e.ntc_id,
    e.provision,
    e.ntc_name,
    e.verdict,
    e.exam_id,
    e.examined_at,
    e.product_version,
    s.wic_no,
    CASE
        WHEN s.stale_reason IS NULL AND (s.provision = '22' OR s.revision = r.revision) THEN 0
        ELSE 1
    END AS stale,
    CASE
        WHEN s.stale_reason IS NOT NULL THEN s.stale_reason
        WHEN s.provision = '22' OR s.revision = r.revision THEN NULL
        ELSE 'not yet reviewed'
    END AS stale_reason,
    s.mark,
    (SELECT COUNT(*) FROM exam_note AS n WHERE n.exam_id = e.exam_id) AS notes
FROM examination AS e
CROSS JOIN filings_revision AS r
LEFT JOIN finding_state AS s ON s.exam_id = e.exam_id
WHERE e.kind = 'finding' AND NOT EXISTS (
    SELECT 1 FROM examination AS later
    WHERE later.kind = 'finding' AND later.ntc_id = e.ntc_id AND later.provision = e.provision AND later.exam_id > e.exam_id
);
