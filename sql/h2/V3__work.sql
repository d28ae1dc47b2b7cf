-- An examination in progress. Its rows go when the result is stored.

CREATE TABLE work_item (
    work_id VARCHAR(36) NOT NULL,
    dossier_hash VARCHAR(64) NOT NULL,
    request_hash VARCHAR(64) NOT NULL,
    product_version VARCHAR(255) NOT NULL,
    ntc_id INTEGER NOT NULL,
    provision VARCHAR(12) NOT NULL,
    started_at VARCHAR(30) NOT NULL,
    PRIMARY KEY (work_id)
);

-- A run whose geometry is settled.
CREATE TABLE work_run (
    work_id VARCHAR(36) NOT NULL REFERENCES work_item (work_id) ON DELETE CASCADE,
    run_no INTEGER NOT NULL,
    lat DOUBLE PRECISION NOT NULL,
    lon DOUBLE PRECISION NOT NULL,
    gso_lon DOUBLE PRECISION NOT NULL,
    placed_by VARCHAR(12) NOT NULL,
    worst_epfd_db DOUBLE PRECISION,
    worst_margin_db DOUBLE PRECISION,
    worst_velocity_deg_s DOUBLE PRECISION,
    PRIMARY KEY (work_id, run_no)
);

-- tally holds the range's histograms once it is simulated.
CREATE TABLE work_range (
    work_id VARCHAR(36) NOT NULL REFERENCES work_item (work_id) ON DELETE CASCADE,
    run_no INTEGER NOT NULL,
    from_step BIGINT NOT NULL,
    to_step BIGINT NOT NULL,
    cost_s DOUBLE PRECISION NOT NULL,
    tally BLOB,
    PRIMARY KEY (work_id, run_no, from_step)
);

-- The Batch partitions that wait for a thread of any process.
CREATE TABLE work_queue (
    step_execution_id BIGINT NOT NULL,
    step_name VARCHAR(100) NOT NULL,
    work_id VARCHAR(36) NOT NULL REFERENCES work_item (work_id) ON DELETE CASCADE,
    PRIMARY KEY (step_execution_id)
);

-- Who is doing what. A lease lapses when its process ends or stops renewing it.
CREATE TABLE lease (
    lease_name VARCHAR(255) NOT NULL,
    holder VARCHAR(36) NOT NULL,
    host_name VARCHAR(255) NOT NULL,
    pid BIGINT NOT NULL,
    renewed_ms BIGINT NOT NULL,
    PRIMARY KEY (lease_name)
);

-- The latest firing of each scheduled job. It has no outcome until it has ended.
CREATE TABLE job_firing (
    job_name VARCHAR(255) NOT NULL,
    started_at VARCHAR(30) NOT NULL,
    outcome CHARACTER VARYING,
    PRIMARY KEY (job_name)
);

-- The circulars that the weekly job has been through, and what became of each notice.
CREATE TABLE circular (
    circular_no INTEGER NOT NULL,
    circular_name VARCHAR(255) NOT NULL,
    content_hash VARCHAR(64) NOT NULL,
    provisions VARCHAR(255) NOT NULL,
    finished_at VARCHAR(30) NOT NULL,
    PRIMARY KEY (circular_no)
);

CREATE TABLE circular_line (
    circular_no INTEGER NOT NULL REFERENCES circular (circular_no),
    seq_no INTEGER NOT NULL,
    ntc_id INTEGER,
    provision VARCHAR(12),
    exam_id BIGINT,
    outcome VARCHAR(30) NOT NULL,
    detail CHARACTER VARYING NOT NULL,
    PRIMARY KEY (circular_no, seq_no)
);
