-- The account of each examination, and what it needs of the filings.

ALTER TABLE non_geo ADD nbr_config INTEGER;
ALTER TABLE non_geo ADD config_no INTEGER;
ALTER TABLE s_beam ADD f_all_orbit NVARCHAR(1);

CREATE TABLE srv_cls (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    seq_no INTEGER,
    stn_cls NVARCHAR(12)
);
CREATE INDEX srv_cls_notice ON srv_cls (ntc_id);

CREATE TABLE orbit_lnk (
    ntc_id INTEGER NOT NULL,
    emi_rcp NVARCHAR(12),
    beam_name NVARCHAR(255),
    orb_id INTEGER,
    f_all_sat NVARCHAR(1)
);
CREATE INDEX orbit_lnk_notice ON orbit_lnk (ntc_id);

CREATE TABLE sat_lnk (
    ntc_id INTEGER NOT NULL,
    emi_rcp NVARCHAR(12),
    beam_name NVARCHAR(255),
    orb_id INTEGER,
    orb_sat_id INTEGER
);
CREATE INDEX sat_lnk_notice ON sat_lnk (ntc_id);

-- The further files of a notice that came in several. Their rows are in the table content.
CREATE TABLE notice_part (
    ntc_id INTEGER NOT NULL,
    part_no INTEGER NOT NULL,
    rows_hash NVARCHAR(255) NOT NULL,
    PRIMARY KEY (ntc_id, part_no)
);

-- Each rejected file that no sound one has replaced, with the rows that say what it was about.
CREATE TABLE rejected_file (
    ntc_id INTEGER NOT NULL,
    seq_no INTEGER NOT NULL,
    rows_hash NVARCHAR(64) NOT NULL,
    reason NVARCHAR(MAX) NOT NULL,
    PRIMARY KEY (ntc_id, seq_no)
);

CREATE TABLE exam_account (
    exam_id BIGINT NOT NULL REFERENCES examination (exam_id),
    seq_no INTEGER NOT NULL,
    ntc_id INTEGER NOT NULL,
    station_ntc_id INTEGER,
    orbit_set_id INTEGER,
    direction NVARCHAR(12),
    limit_table NVARCHAR(255),
    freq_min FLOAT(53),
    freq_max FLOAT(53),
    subject NVARCHAR(MAX) NOT NULL,
    satellites INTEGER NOT NULL,
    earth_stations INTEGER NOT NULL,
    status NVARCHAR(30) NOT NULL,
    runs NVARCHAR(MAX) NOT NULL,
    reason NVARCHAR(MAX) NOT NULL,
    PRIMARY KEY (exam_id, seq_no)
);
