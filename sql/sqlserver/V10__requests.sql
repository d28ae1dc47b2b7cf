-- Requests for examinations, and what the service tells the operator.

CREATE TABLE exam_request (
    request_id BIGINT IDENTITY(1, 1) NOT NULL,
    ntc_id INTEGER NOT NULL,
    provision NVARCHAR(12) DEFAULT '22' NOT NULL,
    with_ntc_id INTEGER,
    peak_only INTEGER DEFAULT 0 NOT NULL,
    requested_by NVARCHAR(255) DEFAULT SUSER_SNAME() NOT NULL,
    requested_at DATETIMEOFFSET DEFAULT SYSDATETIMEOFFSET() NOT NULL,
    state NVARCHAR(12) DEFAULT 'waiting' NOT NULL,
    after_exam_id BIGINT,
    exam_id BIGINT,
    reason NVARCHAR(MAX),
    PRIMARY KEY (request_id)
);
CREATE INDEX exam_request_state ON exam_request (state);
CREATE INDEX exam_request_notice ON exam_request (ntc_id);

-- Mail that the server has not yet taken.
CREATE TABLE mail_outbox (
    letter_id NVARCHAR(64) NOT NULL,
    recipients NVARCHAR(MAX) NOT NULL,
    subject NVARCHAR(255) NOT NULL,
    body NVARCHAR(MAX) NOT NULL,
    PRIMARY KEY (letter_id)
);

ALTER TABLE job_firing ADD succeeded_at NVARCHAR(30);
GO

-- SQL Server grants no INSERT by column, so the role epfd_requester inserts through this.
CREATE VIEW new_request AS
SELECT ntc_id, provision, with_ntc_id, peak_only FROM exam_request;
