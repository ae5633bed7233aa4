@edition:m493-16 @class:A,D,E,H
Feature: Cancelling one's own alert

  Background:
    Given the radio's position is "home"

  @DSC-CANCEL-001 @clause:M.493-16/A1/12.12 @clause:M.493-16/A4/3.2.4.3 @covers:SC-1
  Scenario: Cancel is offered after an alert
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio shows "options cancel"

  # A1 §8.6 asks only for equal identities, so the position may be the alert's or that of the moment.
  @DSC-CANCEL-002 @clause:M.493-16/A1/8.6 @covers:SC-2
  Scenario: The cancel acknowledges the radio's own alert, with its information
    When the operator sends "alert: nature 103 (grounding)"
    Then the radio transmits "format 112 (alert)"
    Given the radio's position is "moved at 14:40"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty radio, eos 127 (no answer wanted)"
    And the call has "nature 103 (grounding), position unchanged or moved, time unchanged or fix, mode unchanged"

  @DSC-CANCEL-003 @clause:M.493-16/A4/3.2.4.4 @clause:M.493-16/A4/3.4 @covers:SC-3 @long
  Scenario: A warning comes first, and going back resumes the alert
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio warns before "cancel first"
    When the operator presses "back"
    Then the radio transmits "format 112 (alert)" within 6 min

  @DSC-CANCEL-004 @clause:M.493-16/A4/3.2.4.4 @covers:SC-4
  Scenario Outline: An alert that is on the air is finished first
    When the operator sends "alert"
    And the radio begins to transmit
    And the operator presses "cancel first" within <left> s
    Then the radio transmits "format 112 (alert)"
    And the call keeps the rules "length, eos, ecc"
    And the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio"

    Examples: What is left of the attempt. By hand, the key will come too late on VHF
      | id  | tags      | left |
      | vhf | @band:vhf | 1    |
      | hf  | @band:hf  | 25   |

  @DSC-CANCEL-005 @clause:M.493-16/A4/3.2.4.4 @covers:SC-4 @covers:SC-5 @long
  Scenario: The cancel is followed by a voice cancel on the traffic frequency, and no alert goes out meanwhile
    When the operator presses "voice usual"
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement)"
    And the radio shows "stage voice-cancel, channel distress"
    And the radio transmits nothing for 6 min

  @DSC-CANCEL-006 @clause:M.493-16/A4/3.2.4.4 @clause:M.493-16/A4/3.2.4.5 @covers:SC-6 @band:hf @option:hf
  Scenario: Every band that was used must be cancelled
    When the operator sends "alert: method multi, on 2187.5 8414.5 12577"
    Then the radio transmits "format 112 (alert)" on each of "2187.5 8414.5 12577"
    When the operator presses "cancel 8414.5"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio, on 8414.5"
    And the radio shows "channel 8291"
    When the operator presses "confirm"
    Then the radio shows "stage cancelling, cancelled 8414.5"
    And the radio refuses "end"
    When the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio" on each of "2187.5 12577"
    And the radio shows "stage cancelled, cancelled 2187.5 8414.5 12577"

  @DSC-CANCEL-007 @clause:M.493-16/A4/3.2.4.4 @covers:SC-7
  Scenario: A band can be cancelled again, after a warning
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement)"
    When the operator presses "confirm"
    Then the radio warns before "cancel first"
    When the operator presses "confirm"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio"

  @DSC-CANCEL-008 @clause:M.493-16/A4/3.2.4.4 @clause:M.493-16/A4/3.2.4.5 @covers:SC-8 @long
  Scenario: Once cancelled, the alert is not repeated
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement)"
    When the operator presses "confirm"
    Then the radio shows "stage cancelled"
    And the radio transmits nothing for 10 min

  @DSC-CANCEL-009 @clause:M.493-16/A1/12.12 @covers:SC-9 @class:A,D,E @switches-off
  Scenario: Switching off with an unacknowledged alert cancels it
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "power-off"
    Then the radio transmits "format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty radio"
