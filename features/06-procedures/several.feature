@edition:m493-16 @class:A,D,E,H
Feature: Several procedures at once

  Background:
    Given the radio's position is "home"

  @DSC-MULTI-001 @clause:M.493-16/A4/3.1.5 @covers:MP-1
  Scenario: A second call goes on hold, and the first can still be answered
    When the bench sends "routine call"
    And the bench sends "routine call: from other-ship, working another"
    Then the radio shows "procedures 2, active ship"
    When the operator presses "acknowledge"
    Then the radio transmits "to ship, working usual, eos 122 (answer)"

  @DSC-MULTI-002 @clause:M.493-16/A4/3.3.1 @covers:MP-2
  Scenario: Seven procedures run at once
    When the bench sends "routine call" from 7 different stations
    Then the radio shows "procedures at least 7"

  @DSC-MULTI-003 @clause:M.493-16/A4/3.3.1 @covers:MP-3
  Scenario: With the reserve in use the radio warns, still receives, and can start only an alert
    When the bench calls until the radio runs no more procedures
    Then the radio receives the call
    And the radio shows "notices full"
    And the radio cannot send "call: format 120 (individual), to ship, working usual"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"

  @DSC-MULTI-004 @clause:M.493-16/A4/3.3.3 @covers:MP-4
  Scenario: The operator can move between procedures
    When the bench sends "routine call"
    And the bench sends "routine call: from other-ship, working another"
    And the operator presses "select other-ship"
    And the operator presses "acknowledge"
    Then the radio transmits "to other-ship, working another, eos 122 (answer)"
    When the operator presses "select ship"
    And the operator presses "acknowledge"
    Then the radio transmits "to ship, working usual, eos 122 (answer)"

  @DSC-MULTI-005 @clause:M.493-16/A4/3.1.9 @covers:MP-6 @long
  Scenario: A procedure ends by its timer, with a warning at least 10 s before
    Given the setting timeout is "5"
    When the bench sends "routine call"
    And the bench waits 291 s
    Then the radio shows "notices timeout" for the next 7 s
    When the bench waits 2 min
    Then the radio shows "procedures 0"

  @DSC-MULTI-006 @clause:M.493-16/A4/3.1.9 @covers:MP-6 @long
  Scenario: The operator can stop the timer
    Given the setting timeout is "5"
    When the bench sends "routine call"
    And the bench waits 291 s
    And the operator presses "pause" within 8 s
    And the bench waits 30 s
    Then the radio shows "procedures 1"

  @DSC-MULTI-007 @clause:M.493-16/A4/3.1.9 @covers:MP-6 @long
  Scenario: The timer can be disabled
    When the operator sets timeout to "off"
    And the bench sends "routine call"
    And the bench waits 1 h
    Then the radio shows "procedures 1"

  # On VHF, following a received call is optional, and the user may be asked first (A1 §12.5).
  @DSC-MULTI-008 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @option:follows-calls
  Scenario: With no traffic to break, the radio tunes itself for a distress
    When the operator presses "voice usual"
    And the operator presses "end"
    And the bench sends "alert"
    And the operator accepts the change of channel, if the radio asks
    Then the radio shows "channel distress"

  @DSC-MULTI-009 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @band:hf @option:watch-8414.5
  Scenario: Tuning that could break traffic is announced 10 s before
    When the bench sends "alert: on 8414.5"
    And the bench waits 30 s
    And the bench sends "alert: on 12577"
    And the bench waits 6 s
    Then the radio shows "notices tuning, channel 8291" for the next 3 s
    When the bench waits 1 min
    Then the radio shows "channel 12290"

  @DSC-MULTI-010 @clause:M.493-16/A4/3.1.2 @clause:M.493-16/A4/3.1.4 @covers:MP-8
  Scenario: A procedure shows its stage, and only the options that fit it
    When the bench sends "routine call"
    Then the radio shows "stage received, options acknowledge, options not resend, options not cancel"
    When the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"
    And the radio shows "stage acknowledged, options resend"

  @DSC-MULTI-011 @clause:M.493-16/A4/3.4 @covers:MP-9
  Scenario: A warning comes before a procedure is ended short of its goal
    When the operator sends "call: format 120 (individual), to ship, working usual"
    Then the radio transmits "to ship"
    And the radio warns before "end"
    When the operator presses "back"
    Then the radio shows "stage waiting, notices not confirm"

  @DSC-MULTI-012 @clause:M.493-16/A4/3.4 @covers:MP-9
  Scenario: A warning comes before sending once the goal is reached
    When the bench sends "routine call"
    And the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"
    And the radio warns before "resend"

  @DSC-MULTI-013 @clause:M.493-16/A4/3.2.5 @covers:MP-10
  Scenario: Plain speech is a procedure that can be tuned, held, resumed and ended
    When the operator presses "voice usual"
    And the operator presses "tune another"
    And the operator presses "hold"
    Then the radio shows "procedures 1, active none"
    When the operator presses "select voice"
    Then the radio shows "stage voice, channel another"
    When the operator presses "end"
    Then the radio shows "procedures 0"

  @DSC-MULTI-014 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @band:hf @option:watch-8414.5
  Scenario: The operator can pause such tuning
    When the bench sends "alert: on 8414.5"
    And the bench waits 30 s
    And the bench sends "alert: on 12577"
    And the operator presses "pause" within 9 s
    And the bench waits 1 min
    Then the radio shows "channel 8291"

  # The distress is neither the oldest on hold nor the lowest in priority, so it stays whichever counts first.
  @DSC-MULTI-015 @clause:M.493-16/A4/3.3.1 @covers:MP-3
  Scenario: A call beyond the reserve ends neither the active procedure nor a distress
    When the bench sends "routine call"
    And the bench sends "routine call: from other-ship"
    And the bench sends "alert"
    And the bench calls until the radio runs no more procedures
    Then the radio shows "active ship"
    When the operator presses "select casualty"
    Then the radio shows "active casualty"
