-- An examination in progress. Its rows go when the result is stored.

CREATE TABLE work_item (
    work_id NVARCHAR(36) NOT NULL,
    dossier_hash NVARCHAR(64) NOT NULL,
    request_hash NVARCHAR(64) NOT NULL,
    product_version NVARCHAR(255) NOT NULL,
    ntc_id INTEGER NOT NULL,
    provision NVARCHAR(12) NOT NULL,
    started_at NVARCHAR(30) NOT NULL,
    PRIMARY KEY (work_id)
);

-- A run whose geometry is settled.
CREATE TABLE work_run (
    work_id NVARCHAR(36) NOT NULL REFERENCES work_item (work_id) ON DELETE CASCADE,
    run_no INTEGER NOT NULL,
    lat FLOAT(53) NOT NULL,
    lon FLOAT(53) NOT NULL,
    gso_lon FLOAT(53) NOT NULL,
    placed_by NVARCHAR(12) NOT NULL,
    worst_epfd_db FLOAT(53),
    worst_margin_db FLOAT(53),
    worst_velocity_deg_s FLOAT(53),
    PRIMARY KEY (work_id, run_no)
);

-- tally holds the range's histograms once it is simulated.
CREATE TABLE work_range (
    work_id NVARCHAR(36) NOT NULL REFERENCES work_item (work_id) ON DELETE CASCADE,
    run_no INTEGER NOT NULL,
    from_step BIGINT NOT NULL,
    to_step BIGINT NOT NULL,
    cost_s FLOAT(53) NOT NULL,
    tally VARBINARY(MAX),
    PRIMARY KEY (work_id, run_no, from_step)
);

-- The Batch partitions that wait for a thread of any process.
CREATE TABLE work_queue (
    step_execution_id BIGINT NOT NULL,
    step_name NVARCHAR(100) NOT NULL,
    work_id NVARCHAR(36) NOT NULL REFERENCES work_item (work_id) ON DELETE CASCADE,
    PRIMARY KEY (step_execution_id)
);

-- Who is doing what. A lease lapses when its process ends or stops renewing it.
CREATE TABLE lease (
    lease_name NVARCHAR(255) NOT NULL,
    holder NVARCHAR(36) NOT NULL,
    host_name NVARCHAR(255) NOT NULL,
    pid BIGINT NOT NULL,
    renewed_ms BIGINT NOT NULL,
    PRIMARY KEY (lease_name)
);

-- The latest firing of each scheduled job. It has no outcome until it has ended.
CREATE TABLE job_firing (
    job_name NVARCHAR(255) NOT NULL,
    started_at NVARCHAR(30) NOT NULL,
    outcome NVARCHAR(MAX),
    PRIMARY KEY (job_name)
);

-- The circulars that the weekly job has been through, and what became of each notice.
CREATE TABLE circular (
    circular_no INTEGER NOT NULL,
    circular_name NVARCHAR(255) NOT NULL,
    content_hash NVARCHAR(64) NOT NULL,
    provisions NVARCHAR(255) NOT NULL,
    finished_at NVARCHAR(30) NOT NULL,
    PRIMARY KEY (circular_no)
);

CREATE TABLE circular_line (
    circular_no INTEGER NOT NULL REFERENCES circular (circular_no),
    seq_no INTEGER NOT NULL,
    ntc_id INTEGER,
    provision NVARCHAR(12),
    exam_id BIGINT,
    outcome NVARCHAR(30) NOT NULL,
    detail NVARCHAR(MAX) NOT NULL,
    PRIMARY KEY (circular_no, seq_no)
);
