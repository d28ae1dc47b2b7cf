-- Finished examinations. Each is written in one transaction, and never changed.

CREATE TABLE examination (
    exam_id BIGINT NOT NULL,
    ntc_id INTEGER NOT NULL,
    ntc_name NVARCHAR(255) NOT NULL,
    provision NVARCHAR(12) NOT NULL,
    kind NVARCHAR(12) NOT NULL,
    verdict NVARCHAR(30) NOT NULL,
    omissions INTEGER NOT NULL,
    searched_notices INTEGER,
    latest_circular INTEGER,
    settings NVARCHAR(1000) NOT NULL,
    dossier_hash NVARCHAR(64) NOT NULL,
    product_version NVARCHAR(255) NOT NULL,
    examined_by NVARCHAR(255) NOT NULL,
    examined_at NVARCHAR(30) NOT NULL,
    work_id NVARCHAR(36) NOT NULL,
    table_hashes NVARCHAR(1000) NOT NULL,
    previous_hash NVARCHAR(64) NOT NULL,
    row_hash NVARCHAR(64) NOT NULL,
    PRIMARY KEY (exam_id)
);
CREATE INDEX examination_notice ON examination (ntc_id);

-- The end of the hash chain. Writers take turns by updating its one row.
CREATE TABLE chain_head (
    exam_id BIGINT NOT NULL,
    row_hash NVARCHAR(64) NOT NULL
);
INSERT INTO chain_head (exam_id, row_hash) VALUES (0, '0000000000000000000000000000000000000000000000000000000000000000');

CREATE TABLE exam_input (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    input_name NVARCHAR(255) NOT NULL,
    content_hash NVARCHAR(64) NOT NULL REFERENCES content (content_hash),
    PRIMARY KEY (exam_id, input_name)
);

-- run_no is 0 for a warning on the examination as a whole.
CREATE TABLE exam_warning (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    run_no INTEGER NOT NULL,
    seq_no INTEGER NOT NULL,
    warning NVARCHAR(MAX) NOT NULL,
    PRIMARY KEY (exam_id, run_no, seq_no)
);

-- The stations or systems that a search under No. 9.7A or 9.7B considered and left out.
CREATE TABLE exam_left_out (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    seq_no INTEGER NOT NULL,
    ntc_id INTEGER NOT NULL,
    ntc_name NVARCHAR(255) NOT NULL,
    reason NVARCHAR(MAX) NOT NULL,
    PRIMARY KEY (exam_id, seq_no)
);

CREATE TABLE exam_run (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    run_no INTEGER NOT NULL,
    orbit_set_id INTEGER,
    direction NVARCHAR(12) NOT NULL,
    limit_table NVARCHAR(255) NOT NULL,
    dish_m FLOAT(53),
    ref_bw_khz FLOAT(53) NOT NULL,
    frequency_mhz FLOAT(53) NOT NULL,
    antenna NVARCHAR(255) NOT NULL,
    beamwidth_deg FLOAT(53) NOT NULL,
    mask_ids NVARCHAR(MAX) NOT NULL,
    time_step_s FLOAT(53) NOT NULL,
    steps BIGINT NOT NULL,
    coarse_steps INTEGER NOT NULL,
    artificial_deg_s FLOAT(53) NOT NULL,
    lat FLOAT(53) NOT NULL,
    lon FLOAT(53) NOT NULL,
    gso_lon FLOAT(53) NOT NULL,
    placed_by NVARCHAR(12) NOT NULL,
    worst_epfd_db FLOAT(53),
    worst_margin_db FLOAT(53),
    worst_velocity_deg_s FLOAT(53),
    earth_stations INTEGER,
    station_ntc_id INTEGER,
    station_d_rcv NVARCHAR(30),
    system_ntc_id INTEGER,
    system_d_rcv NVARCHAR(30),
    static_epfd_db FLOAT(53),
    verdict NVARCHAR(30) NOT NULL,
    PRIMARY KEY (exam_id, run_no)
);

-- Table 17 of S.1503.
CREATE TABLE exam_point (
    exam_id BIGINT NOT NULL,
    run_no INTEGER NOT NULL,
    seq_no INTEGER NOT NULL,
    epfd_db FLOAT(53) NOT NULL,
    percent_required FLOAT(53) NOT NULL,
    percent_simulated FLOAT(53) NOT NULL,
    verdict NVARCHAR(30) NOT NULL,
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
    time_step_s FLOAT(53) NOT NULL,
    steps BIGINT NOT NULL,
    max_epfd_db FLOAT(53),
    percent_of_mean FLOAT(53) NOT NULL,
    PRIMARY KEY (exam_id, run_no, ntc_id),
    FOREIGN KEY (exam_id, run_no) REFERENCES exam_run (exam_id, run_no)
);
