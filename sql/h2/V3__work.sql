-- Examinations in progress. Their rows go when the result is stored.

CREATE TABLE work_item (
    work_id VARCHAR(36) NOT NULL,
    dossier_hash VARCHAR(64) NOT NULL,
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
