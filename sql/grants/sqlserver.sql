-- The role of the account that epfd runs as. It cannot change the schema, or alter or delete a stored result.
-- Run this as the schema's owner after 'epfd db migrate', then add the account to the role.

CREATE ROLE epfd_runtime;
GRANT SELECT ON flyway_schema_history TO epfd_runtime;

-- Append-only.
GRANT SELECT, INSERT ON content TO epfd_runtime;
GRANT SELECT, INSERT ON examination TO epfd_runtime;
GRANT SELECT, INSERT ON exam_input TO epfd_runtime;
GRANT SELECT, INSERT ON exam_warning TO epfd_runtime;
GRANT SELECT, INSERT ON exam_left_out TO epfd_runtime;
GRANT SELECT, INSERT ON exam_run TO epfd_runtime;
GRANT SELECT, INSERT ON exam_point TO epfd_runtime;
GRANT SELECT, INSERT ON exam_cdf TO epfd_runtime;
GRANT SELECT, INSERT ON exam_share TO epfd_runtime;
GRANT SELECT, INSERT ON exam_account TO epfd_runtime;
GRANT SELECT, INSERT ON exam_note TO epfd_runtime;
GRANT SELECT, INSERT ON circular TO epfd_runtime;
GRANT SELECT, INSERT ON circular_line TO epfd_runtime;
GRANT SELECT, INSERT ON circular_link TO epfd_runtime;
GRANT SELECT, UPDATE ON chain_head TO epfd_runtime;

-- The filings as last imported, and work in progress.
GRANT SELECT, INSERT, DELETE ON notice TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON non_geo TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON orbit TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON phase TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON s_beam TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON grp TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON freq TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON emiss TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON e_as_stn TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON epfd_param TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON epfd_freq TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON sat_oper TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON mask_info TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON mask_lnk1 TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON mask_lnk2 TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON mask_lnk3 TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON geo TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON e_stn TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON e_ant TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON ant_type TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON masks TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON srv_cls TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON orbit_lnk TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON sat_lnk TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON notice_part TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON rejected_notice TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON rejected_file TO epfd_runtime;
GRANT SELECT, UPDATE ON filings_revision TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE ON exam_request TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON mail_outbox TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON finding_state TO epfd_runtime;
GRANT SELECT ON docket TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON work_item TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON work_run TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON work_range TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON work_queue TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON lease TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON job_firing TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON unreported TO epfd_runtime;
GRANT SELECT, INSERT, DELETE ON inbox_entry TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON service_job TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON BATCH_JOB_INSTANCE TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON BATCH_JOB_EXECUTION TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON BATCH_JOB_EXECUTION_PARAMS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON BATCH_STEP_EXECUTION TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON BATCH_STEP_EXECUTION_CONTEXT TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON BATCH_JOB_EXECUTION_CONTEXT TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_CALENDARS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_CRON_TRIGGERS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_FIRED_TRIGGERS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_PAUSED_TRIGGER_GRPS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_SCHEDULER_STATE TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_LOCKS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_JOB_DETAILS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_SIMPLE_TRIGGERS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_SIMPROP_TRIGGERS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_BLOB_TRIGGERS TO epfd_runtime;
GRANT SELECT, INSERT, UPDATE, DELETE ON QRTZ_TRIGGERS TO epfd_runtime;
GRANT UPDATE ON BATCH_STEP_EXECUTION_SEQ TO epfd_runtime;
GRANT UPDATE ON BATCH_JOB_EXECUTION_SEQ TO epfd_runtime;
GRANT UPDATE ON BATCH_JOB_INSTANCE_SEQ TO epfd_runtime;

-- The role of another system: it may ask for examinations and read the docket, and nothing else.
CREATE ROLE epfd_requester;
GRANT SELECT ON docket TO epfd_requester;
GRANT INSERT ON new_request TO epfd_requester;
