@edition:m493-16 @class:A,D,E,H,coast @receive-only @advisory
Feature: What the radio passes on
  A report is held against the call that was sent. It is expected only for calls that the radio file names.
  M.493 asks for a data interface and defines no sentence, so these are advisory.

  @DSC-REPORT-001 @clause:M.493-16/A1/12.6 @covers:TA-6 @option:reports
  Scenario: An alert is reported, and an expansion sentence, if one follows, agrees with it
    When the bench sends "alert: from random, position random, expansion random, time random"
    Then the radio reports the call

  @DSC-REPORT-002 @clause:M.493-16/A1/12.6 @covers:SC-10 @option:reports
  Scenario: A self-cancel is not reported as one more alert
    When the bench sends "alert"
    And the bench sends "cancel"
    Then the radio reports the call

  @DSC-REPORT-003 @clause:M.493-16/A1/12.6 @option:alert-sentences
  Scenario: An alert raises an alert sentence
    When the bench sends "alert: position unknown, time unknown"
    Then the radio raises an alert on its serial port
