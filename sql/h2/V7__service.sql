-- What the service keeps of its own work.

-- Has a row from when the weekly job begins until its reports are written: the findings after this one still need theirs.
CREATE TABLE unreported (
    after_exam_id BIGINT NOT NULL,
    PRIMARY KEY (after_exam_id)
);

CREATE INDEX circular_line_notice ON circular_line (ntc_id);

-- Puts each record of table circular, with its lines, into the chain: after examination after_exam_id, in the order of
-- their numbers. Those of an earlier release are added by the migration.
CREATE TABLE circular_link (
    circular_no INTEGER NOT NULL REFERENCES circular (circular_no),
    after_exam_id BIGINT NOT NULL,
    previous_hash VARCHAR(64) NOT NULL,
    row_hash VARCHAR(64) NOT NULL,
    PRIMARY KEY (circular_no)
);

-- The content of each entry of a job's inbox, by a hash of its files' names, sizes and times.
CREATE TABLE inbox_entry (
    job_key VARCHAR(64) NOT NULL,
    listing_hash VARCHAR(64) NOT NULL,
    content_hash VARCHAR(64) NOT NULL,
    PRIMARY KEY (job_key, listing_hash)
);

-- The jobs that each service, known by its machine and home, had at its last start. job_key is Quartz's SCHED_NAME.
CREATE TABLE service_job (
    service_id VARCHAR(64) NOT NULL,
    job_key VARCHAR(64) NOT NULL,
    PRIMARY KEY (service_id, job_key)
);
