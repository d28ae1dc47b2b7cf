-- The SRS tables that an examination reads, in the v9 and the v10 layout at once. docs/tables.md describes them.

CREATE TABLE notice (
    ntc_id INTEGER NOT NULL,
    ntc_type VARCHAR(12),
    ntf_rsn VARCHAR(12),
    st_cur VARCHAR(12),
    act_code VARCHAR(12),
    tgt_ntc_id INTEGER,
    adm VARCHAR(12),
    d_rcv DATE,
    wic_no INTEGER,
    d_wic DATE,
    PRIMARY KEY (ntc_id)
);

CREATE TABLE non_geo (
    ntc_id INTEGER NOT NULL,
    sat_name VARCHAR(255),
    ref_body VARCHAR(12),
    nbr_sat_td INTEGER,
    density DOUBLE PRECISION,
    avg_dist DOUBLE PRECISION,
    f_x_zone VARCHAR(1),
    x_zone DOUBLE PRECISION,
    multi_config_type VARCHAR(12),
    examset_type VARCHAR(12),
    PRIMARY KEY (ntc_id)
);

CREATE TABLE orbit (
    ntc_id INTEGER NOT NULL,
    orb_id INTEGER NOT NULL,
    nbr_sat_pl INTEGER,
    inclin_ang DOUBLE PRECISION,
    apog DOUBLE PRECISION,
    apog_exp INTEGER,
    perig DOUBLE PRECISION,
    perig_exp INTEGER,
    op_ht DOUBLE PRECISION,
    op_ht_exp INTEGER,
    apog_km DOUBLE PRECISION,
    perig_km DOUBLE PRECISION,
    op_ht_km DOUBLE PRECISION,
    perig_arg DOUBLE PRECISION,
    long_asc DOUBLE PRECISION,
    f_stn_keep VARCHAR(1),
    rpt_prd_dd INTEGER,
    rpt_prd_hh INTEGER,
    rpt_prd_mm INTEGER,
    rpt_prd_ss INTEGER,
    keep_rnge DOUBLE PRECISION,
    f_precess VARCHAR(1),
    precession DOUBLE PRECISION,
    orbit_set_id INTEGER,
    act_code VARCHAR(12),
    PRIMARY KEY (ntc_id, orb_id)
);

CREATE TABLE phase (
    ntc_id INTEGER NOT NULL,
    orb_id INTEGER NOT NULL,
    orb_sat_id INTEGER NOT NULL,
    phase_ang DOUBLE PRECISION,
    PRIMARY KEY (ntc_id, orb_id, orb_sat_id)
);

CREATE TABLE s_beam (
    ntc_id INTEGER NOT NULL,
    emi_rcp VARCHAR(12) NOT NULL,
    beam_name VARCHAR(255) NOT NULL,
    freq_min DOUBLE PRECISION,
    freq_max DOUBLE PRECISION,
    PRIMARY KEY (ntc_id, emi_rcp, beam_name)
);

CREATE TABLE grp (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    emi_rcp VARCHAR(12),
    beam_name VARCHAR(255),
    freq_min DOUBLE PRECISION,
    freq_max DOUBLE PRECISION,
    bdwdth DOUBLE PRECISION,
    elev_min DOUBLE PRECISION,
    noise_t DOUBLE PRECISION,
    d_rcv DATE,
    act_code VARCHAR(12),
    PRIMARY KEY (ntc_id, grp_id)
);

CREATE TABLE freq (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    seq_no INTEGER,
    emi_rcp VARCHAR(12),
    freq_min DOUBLE PRECISION,
    freq_max DOUBLE PRECISION
);
CREATE INDEX freq_notice ON freq (ntc_id);

CREATE TABLE emiss (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    seq_no INTEGER,
    design_emi VARCHAR(12)
);
CREATE INDEX emiss_notice ON emiss (ntc_id);

CREATE TABLE e_as_stn (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    seq_no INTEGER NOT NULL,
    e_as_id INTEGER,
    stn_name VARCHAR(255),
    stn_type VARCHAR(12),
    long_dec DOUBLE PRECISION,
    lat_dec DOUBLE PRECISION,
    bmwdth DOUBLE PRECISION,
    PRIMARY KEY (ntc_id, grp_id, seq_no)
);

CREATE TABLE epfd_param (
    ntc_id INTEGER NOT NULL,
    scen_id INTEGER NOT NULL,
    nbr_sat_td INTEGER,
    density DOUBLE PRECISION,
    avg_dist DOUBLE PRECISION,
    f_x_zone VARCHAR(1),
    x_zone DOUBLE PRECISION,
    elev_min DOUBLE PRECISION,
    PRIMARY KEY (ntc_id, scen_id)
);

CREATE TABLE epfd_freq (
    ntc_id INTEGER NOT NULL,
    scen_id INTEGER NOT NULL,
    seq_no INTEGER,
    emi_rcp VARCHAR(12),
    freq_min DOUBLE PRECISION,
    freq_max DOUBLE PRECISION
);
CREATE INDEX epfd_freq_notice ON epfd_freq (ntc_id);

CREATE TABLE sat_oper (
    ntc_id INTEGER NOT NULL,
    scen_id INTEGER,
    lat_fr DOUBLE PRECISION NOT NULL,
    lat_to DOUBLE PRECISION NOT NULL,
    nbr_op_sat INTEGER
);
CREATE INDEX sat_oper_notice ON sat_oper (ntc_id);

CREATE TABLE mask_info (
    ntc_id INTEGER NOT NULL,
    mask_id INTEGER NOT NULL,
    f_mask VARCHAR(12),
    freq_min DOUBLE PRECISION,
    freq_max DOUBLE PRECISION,
    PRIMARY KEY (ntc_id, mask_id)
);

CREATE TABLE mask_lnk1 (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER,
    scen_id INTEGER,
    seq_no INTEGER,
    orb_id INTEGER,
    sat_orb_id INTEGER,
    mask_id INTEGER NOT NULL
);
CREATE INDEX mask_lnk1_notice ON mask_lnk1 (ntc_id);

CREATE TABLE mask_lnk2 (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER,
    scen_id INTEGER,
    seq_no INTEGER,
    seq_e_as INTEGER,
    e_as_id INTEGER,
    orb_id INTEGER,
    sat_orb_id INTEGER,
    mask_id INTEGER NOT NULL
);
CREATE INDEX mask_lnk2_notice ON mask_lnk2 (ntc_id);

CREATE TABLE mask_lnk3 (
    ntc_id INTEGER NOT NULL,
    param_id INTEGER NOT NULL,
    PRIMARY KEY (ntc_id, param_id)
);

CREATE TABLE geo (
    ntc_id INTEGER NOT NULL,
    sat_name VARCHAR(255),
    long_nom DOUBLE PRECISION,
    inclin_exc DOUBLE PRECISION,
    PRIMARY KEY (ntc_id)
);

CREATE TABLE e_stn (
    ntc_id INTEGER NOT NULL,
    stn_name VARCHAR(255),
    sat_name VARCHAR(255),
    long_nom DOUBLE PRECISION,
    lat_dec DOUBLE PRECISION,
    long_dec DOUBLE PRECISION,
    PRIMARY KEY (ntc_id)
);

CREATE TABLE e_ant (
    ntc_id INTEGER NOT NULL,
    emi_rcp VARCHAR(12) NOT NULL,
    beam_name VARCHAR(255) NOT NULL,
    gain DOUBLE PRECISION,
    bmwdth DOUBLE PRECISION,
    pattern_id INTEGER,
    PRIMARY KEY (ntc_id, emi_rcp, beam_name)
);

CREATE TABLE ant_type (
    pattern_id INTEGER NOT NULL,
    pattern VARCHAR(255),
    apl_name VARCHAR(255),
    PRIMARY KEY (pattern_id)
);

CREATE TABLE masks (
    ntc_id INTEGER NOT NULL,
    mask_id INTEGER NOT NULL,
    f_mask VARCHAR(12),
    form VARCHAR(255),
    freq_min DOUBLE PRECISION,
    freq_max DOUBLE PRECISION,
    refbw_khz DOUBLE PRECISION,
    es_id INTEGER,
    lat_min DOUBLE PRECISION,
    lat_max DOUBLE PRECISION,
    xml_hash VARCHAR(255),
    PRIMARY KEY (ntc_id, mask_id)
);

CREATE TABLE rejected_notice (
    ntc_id INTEGER NOT NULL,
    reason TEXT NOT NULL,
    PRIMARY KEY (ntc_id)
);

-- Mask XML and every other input of an examination, compressed with gzip, by the SHA-256 of the uncompressed bytes.
CREATE TABLE content (
    content_hash VARCHAR(64) NOT NULL,
    gzipped BYTEA NOT NULL,
    PRIMARY KEY (content_hash)
);
