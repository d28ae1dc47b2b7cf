-- The SRS tables that an examination reads, in the v9 and the v10 layout at once. docs/tables.md describes them.

CREATE TABLE notice (
    ntc_id INTEGER NOT NULL,
    ntc_type NVARCHAR(12),
    ntf_rsn NVARCHAR(12),
    st_cur NVARCHAR(12),
    act_code NVARCHAR(12),
    tgt_ntc_id INTEGER,
    adm NVARCHAR(12),
    d_rcv DATE,
    wic_no INTEGER,
    d_wic DATE,
    PRIMARY KEY (ntc_id)
);

CREATE TABLE non_geo (
    ntc_id INTEGER NOT NULL,
    sat_name NVARCHAR(255),
    ref_body NVARCHAR(12),
    nbr_sat_td INTEGER,
    density FLOAT(53),
    avg_dist FLOAT(53),
    f_x_zone NVARCHAR(1),
    x_zone FLOAT(53),
    multi_config_type NVARCHAR(12),
    examset_type NVARCHAR(12),
    PRIMARY KEY (ntc_id)
);

CREATE TABLE orbit (
    ntc_id INTEGER NOT NULL,
    orb_id INTEGER NOT NULL,
    nbr_sat_pl INTEGER,
    inclin_ang FLOAT(53),
    apog FLOAT(53),
    apog_exp INTEGER,
    perig FLOAT(53),
    perig_exp INTEGER,
    op_ht FLOAT(53),
    op_ht_exp INTEGER,
    apog_km FLOAT(53),
    perig_km FLOAT(53),
    op_ht_km FLOAT(53),
    perig_arg FLOAT(53),
    long_asc FLOAT(53),
    f_stn_keep NVARCHAR(1),
    rpt_prd_dd INTEGER,
    rpt_prd_hh INTEGER,
    rpt_prd_mm INTEGER,
    rpt_prd_ss INTEGER,
    keep_rnge FLOAT(53),
    f_precess NVARCHAR(1),
    precession FLOAT(53),
    orbit_set_id INTEGER,
    act_code NVARCHAR(12),
    PRIMARY KEY (ntc_id, orb_id)
);

CREATE TABLE phase (
    ntc_id INTEGER NOT NULL,
    orb_id INTEGER NOT NULL,
    orb_sat_id INTEGER NOT NULL,
    phase_ang FLOAT(53),
    PRIMARY KEY (ntc_id, orb_id, orb_sat_id)
);

CREATE TABLE s_beam (
    ntc_id INTEGER NOT NULL,
    emi_rcp NVARCHAR(12) NOT NULL,
    beam_name NVARCHAR(255) NOT NULL,
    freq_min FLOAT(53),
    freq_max FLOAT(53),
    PRIMARY KEY (ntc_id, emi_rcp, beam_name)
);

CREATE TABLE grp (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    emi_rcp NVARCHAR(12),
    beam_name NVARCHAR(255),
    freq_min FLOAT(53),
    freq_max FLOAT(53),
    bdwdth FLOAT(53),
    elev_min FLOAT(53),
    noise_t FLOAT(53),
    d_rcv DATE,
    act_code NVARCHAR(12),
    PRIMARY KEY (ntc_id, grp_id)
);

CREATE TABLE freq (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    seq_no INTEGER,
    emi_rcp NVARCHAR(12),
    freq_min FLOAT(53),
    freq_max FLOAT(53)
);
CREATE INDEX freq_notice ON freq (ntc_id);

CREATE TABLE emiss (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    seq_no INTEGER,
    design_emi NVARCHAR(12)
);
CREATE INDEX emiss_notice ON emiss (ntc_id);

CREATE TABLE e_as_stn (
    ntc_id INTEGER NOT NULL,
    grp_id INTEGER NOT NULL,
    seq_no INTEGER NOT NULL,
    e_as_id INTEGER,
    stn_name NVARCHAR(255),
    stn_type NVARCHAR(12),
    long_dec FLOAT(53),
    lat_dec FLOAT(53),
    bmwdth FLOAT(53),
    PRIMARY KEY (ntc_id, grp_id, seq_no)
);

CREATE TABLE epfd_param (
    ntc_id INTEGER NOT NULL,
    scen_id INTEGER NOT NULL,
    nbr_sat_td INTEGER,
    density FLOAT(53),
    avg_dist FLOAT(53),
    f_x_zone NVARCHAR(1),
    x_zone FLOAT(53),
    elev_min FLOAT(53),
    PRIMARY KEY (ntc_id, scen_id)
);

CREATE TABLE epfd_freq (
    ntc_id INTEGER NOT NULL,
    scen_id INTEGER NOT NULL,
    seq_no INTEGER,
    emi_rcp NVARCHAR(12),
    freq_min FLOAT(53),
    freq_max FLOAT(53)
);
CREATE INDEX epfd_freq_notice ON epfd_freq (ntc_id);

CREATE TABLE sat_oper (
    ntc_id INTEGER NOT NULL,
    scen_id INTEGER,
    lat_fr FLOAT(53) NOT NULL,
    lat_to FLOAT(53) NOT NULL,
    nbr_op_sat INTEGER
);
CREATE INDEX sat_oper_notice ON sat_oper (ntc_id);

CREATE TABLE mask_info (
    ntc_id INTEGER NOT NULL,
    mask_id INTEGER NOT NULL,
    f_mask NVARCHAR(12),
    freq_min FLOAT(53),
    freq_max FLOAT(53),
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
    sat_name NVARCHAR(255),
    long_nom FLOAT(53),
    inclin_exc FLOAT(53),
    PRIMARY KEY (ntc_id)
);

CREATE TABLE e_stn (
    ntc_id INTEGER NOT NULL,
    stn_name NVARCHAR(255),
    sat_name NVARCHAR(255),
    long_nom FLOAT(53),
    lat_dec FLOAT(53),
    long_dec FLOAT(53),
    PRIMARY KEY (ntc_id)
);

CREATE TABLE e_ant (
    ntc_id INTEGER NOT NULL,
    emi_rcp NVARCHAR(12) NOT NULL,
    beam_name NVARCHAR(255) NOT NULL,
    gain FLOAT(53),
    bmwdth FLOAT(53),
    pattern_id INTEGER,
    PRIMARY KEY (ntc_id, emi_rcp, beam_name)
);

CREATE TABLE ant_type (
    pattern_id INTEGER NOT NULL,
    pattern NVARCHAR(255),
    apl_name NVARCHAR(255),
    PRIMARY KEY (pattern_id)
);

CREATE TABLE masks (
    ntc_id INTEGER NOT NULL,
    mask_id INTEGER NOT NULL,
    f_mask NVARCHAR(12),
    form NVARCHAR(255),
    freq_min FLOAT(53),
    freq_max FLOAT(53),
    refbw_khz FLOAT(53),
    es_id INTEGER,
    lat_min FLOAT(53),
    lat_max FLOAT(53),
    xml_hash NVARCHAR(255),
    PRIMARY KEY (ntc_id, mask_id)
);

CREATE TABLE rejected_notice (
    ntc_id INTEGER NOT NULL,
    reason NVARCHAR(MAX) NOT NULL,
    PRIMARY KEY (ntc_id)
);

-- Mask XML and every other input of an examination, compressed with gzip, by the SHA-256 of the uncompressed bytes.
CREATE TABLE content (
    content_hash NVARCHAR(64) NOT NULL,
    gzipped VARBINARY(MAX) NOT NULL,
    PRIMARY KEY (content_hash)
);
