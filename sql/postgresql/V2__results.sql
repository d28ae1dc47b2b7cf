-- Finished examinations. Each is written in one transaction, and never changed.

CREATE TABLE examination (
    exam_id BIGINT NOT NULL,
    ntc_id INTEGER NOT NULL,
    ntc_name VARCHAR(255) NOT NULL,
    provision VARCHAR(12) NOT NULL,
    kind VARCHAR(12) NOT NULL,
    verdict VARCHAR(30) NOT NULL,
    omissions INTEGER NOT NULL,
    searched_notices INTEGER,
    latest_circular INTEGER,
    settings VARCHAR(1000) NOT NULL,
    dossier_hash VARCHAR(64) NOT NULL,
    product_version VARCHAR(255) NOT NULL,
    examined_by VARCHAR(255) NOT NULL,
    examined_at VARCHAR(30) NOT NULL,
    work_id VARCHAR(36) NOT NULL,
    table_hashes VARCHAR(1000) NOT NULL,
    previous_hash VARCHAR(64) NOT NULL,
    row_hash VARCHAR(64) NOT NULL,
    PRIMARY KEY (exam_id)
);
CREATE INDEX examination_notice ON examination (ntc_id);

-- The end of the hash chain. Writers take turns by updating its one row.
CREATE TABLE chain_head (
    exam_id BIGINT NOT NULL,
    row_hash VARCHAR(64) NOT NULL
);
INSERT INTO chain_head (exam_id, row_hash) VALUES (0, '0000000000000000000000000000000000000000000000000000000000000000');

CREATE TABLE exam_input (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    input_name VARCHAR(255) NOT NULL,
    content_hash VARCHAR(64) NOT NULL REFERENCES content (content_hash),
    PRIMARY KEY (exam_id, input_name)
);

-- run_no is 0 for a warning on the examination as a whole.
CREATE TABLE exam_warning (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    run_no INTEGER NOT NULL,
    seq_no INTEGER NOT NULL,
    warning TEXT NOT NULL,
    PRIMARY KEY (exam_id, run_no, seq_no)
);

-- The stations or systems that a search under No. 9.7A or 9.7B considered and left out.
CREATE TABLE exam_left_out (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    seq_no INTEGER NOT NULL,
    ntc_id INTEGER NOT NULL,
    ntc_name VARCHAR(255) NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (exam_id, seq_no)
);

CREATE TABLE exam_run (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    run_no INTEGER NOT NULL,
    orbit_set_id INTEGER,
    direction VARCHAR(12) NOT NULL,
    limit_table VARCHAR(255) NOT NULL,
    dish_m DOUBLE PRECISION,
    ref_bw_khz DOUBLE PRECISION NOT NULL,
    frequency_mhz DOUBLE PRECISION NOT NULL,
    antenna VARCHAR(255) NOT NULL,
    beamwidth_deg DOUBLE PRECISION NOT NULL,
    mask_ids TEXT NOT NULL,
    time_step_s DOUBLE PRECISION NOT NULL,
    steps BIGINT NOT NULL,
    coarse_steps INTEGER NOT NULL,
    artificial_deg_s DOUBLE PRECISION NOT NULL,
    lat DOUBLE PRECISION NOT NULL,
    lon DOUBLE PRECISION NOT NULL,
    gso_lon DOUBLE PRECISION NOT NULL,
    placed_by VARCHAR(12) NOT NULL,
    worst_epfd_db DOUBLE PRECISION,
    worst_margin_db DOUBLE PRECISION,
    worst_velocity_deg_s DOUBLE PRECISION,
    earth_stations INTEGER,
    station_ntc_id INTEGER,
    station_d_rcv VARCHAR(30),
    system_ntc_id INTEGER,
    system_d_rcv VARCHAR(30),
    static_epfd_db DOUBLE PRECISION,
    verdict VARCHAR(30) NOT NULL,
    PRIMARY KEY (exam_id, run_no)
);

-- Table 17 of S.1503.
CREATE TABLE exam_point (
    exam_id BIGINT NOT NULL,
    run_no INTEGER NOT NULL,
    seq_no INTEGER NOT NULL,
    epfd_db DOUBLE PRECISION NOT NULL,
    percent_required DOUBLE PRECISION NOT NULL,
    percent_simulated DOUBLE PRECISION NOT NULL,
    verdict VARCHAR(30) NOT NULL,
    PRIMARY KEY (exam_id, run_no, seq_no),
    FOREIGN KEY (exam_id, run_no) REFERENCES exam_run (exam_id, run_no)
);

-- bin is the level in tenths of a dB.
CREATE TABLE exam_cdf (
    exam_id BIGINT NOT NULL,
    run_no INTEGER NOT NULL,
    bin INTEGER NOT NULL,
    steps_above BIGINT NOT NULL,
    PRIMARY KEY (exam_id, run_no, bin),
    FOREIGN KEY (exam_id, run_no) REFERENCES exam_run (exam_id, run_no)
);

-- Each system's part in a run of an aggregate study (Resolution 76).
CREATE TABLE exam_share (
    exam_id BIGINT NOT NULL,
    run_no INTEGER NOT NULL,
    ntc_id INTEGER NOT NULL,
    leads INTEGER NOT NULL,
    time_step_s DOUBLE PRECISION NOT NULL,
    steps BIGINT NOT NULL,
    max_epfd_db DOUBLE PRECISION,
    percent_of_mean DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (exam_id, run_no, ntc_id),
    FOREIGN KEY (exam_id, run_no) REFERENCES exam_run (exam_id, run_no)
);
