@edition:m493-16 @class:A,D,E,H
Feature: Identity, watch and standby

  @DSC-GEN-001 @clause:M.493-16/A1/12.4 @clause:M.493-16/A1/13.4 @covers:GEN-1 @switches-off @needs-reset
  Scenario: Without an MMSI the radio warns, and sends nothing
    Given the setting service-mmsi is "none"
    When the operator presses "power-off"
    And the operator presses "power-on"
    And the bench waits 30 s
    Then the radio shows "notices no-mmsi"
    And the radio cannot send "call: format 120 (individual), to peer, category 108 (safety), tc1 118 (test)"
    When the operator tries "distress"
    Then the radio transmits nothing
    Given the setting service-mmsi is "radio"
    Then the radio is heard to transmit

  @DSC-GEN-002 @clause:M.493-16/A1/12.4 @clause:M.493-16/A1/13.4 @covers:GEN-2
  Scenario: The user cannot change the MMSI
    When the operator tries to set mmsi to "other-ship"
    And the operator sends an ordinary call
    Then the call has "from radio"

  @DSC-GEN-003 @clause:M.493-16/A1/12.4 @clause:M.493-16/A1/13.4 @covers:GEN-3 @switches-off @survey
  Scenario: The MMSI is shown at start-up
    When the operator presses "power-off"
    And the operator presses "power-on"
    Then the radio shows "own-mmsi radio"

  @DSC-GEN-004 @clause:M.493-16/A1/11.3 @covers:GEN-5 @long @switches-off
  Scenario: A radio that is left alone, or switched off and on, sends nothing
    Given the radio is heard to transmit
    Then the radio transmits nothing for 1 h
    When the operator presses "power-off"
    And the operator presses "power-on"
    Then the radio transmits nothing for 10 min

  @DSC-GEN-005 @clause:M.493-16/A1/12.3 @clause:M.493-16/A1/13.3 @covers:GEN-6 @receive-only
  Scenario Outline: The display gives the content of <what>
    When the bench sends "<call>"
    Then the radio shows the call

    Examples:
      | id                 | tags         | what                       | call                                                                  |
      | an-alert           |              | an alert                   | alert: from random, nature 106 (adrift), position random, time random |
      | an-acknowledgement |              | a distress acknowledgement | distress acknowledgement                                              |
      | a-relay            | @class:A,D,E | a relay                    | individual relay: nature 105 (sinking)                                |
      | a-routine-call     |              | a routine call             | routine call: from random                                             |
      | an-urgency-call    |              | an urgency call            | urgency call                                                          |

  @DSC-GEN-006 @clause:M.493-16/A1/12.2 @clause:M.493-16/A1/13.2 @covers:GEN-7 @long
  Scenario: A menu that is left open keeps calls out for 10 min at most
    When the operator presses "menu"
    And the bench waits 605 s
    And the bench sends "alert"
    Then the radio receives the call

  @DSC-GEN-007 @clause:M.493-16/A1/13.2 @covers:GEN-7 @class:H
  Scenario: If a handheld's menu keeps calls out, that time can be set to 1 min
    When the operator tries to set menu-timeout to "1"
    And the operator presses "menu"
    And the bench waits 65 s
    And the bench sends "alert"
    Then the radio receives the call

  @DSC-GEN-008 @clause:M.493-16/A4/2.27 @covers:GEN-8
  Scenario: The watch goes on during speech on another channel
    When the operator presses "voice usual"
    And the bench sends "alert"
    Then the radio receives the call

  # The standard gives no number of frequencies for standby, so the radio file declares them.
  @DSC-GEN-009 @clause:M.493-16/A4/2.27 @covers:GEN-8 @covers:TA-17 @band:hf @option:hf @receive-only
  Scenario Outline: The watch covers <id> kHz
    When the bench sends "alert: on <id>"
    Then the radio receives the call

    Examples:
      | id      | tags                  |
      | 2187.5  |                       |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 8414.5  | @option:watch-8414.5  |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  @DSC-GEN-010 @clause:M.493-16/A3/5.1 @covers:GEN-9
  Scenario: A call can be corrected before it is sent
    When the operator prepares "call: format 120 (individual), to other-ship, working usual"
    Then the radio transmits nothing
    When the operator sends "amend: to ship, working another"
    Then the radio transmits "to ship, working another"

  @DSC-GEN-011 @clause:M.493-16/A3/3.2 @covers:GEN-10
  Scenario Outline: Standby offers <what>, and a menu can be left
    Then the radio shows "<options>"
    When the operator presses "menu"
    And the operator presses "back"
    Then the radio shows "stage standby"

    Examples:
      | id      | tags         | what                                           | options                                           |
      | class-a | @class:A     | the alert, a call and a relay for someone else | options distress, options call, options relay-for |
      | others  | @class:D,E,H | the alert and a call                           | options distress, options call                    |

  @DSC-GEN-012 @clause:IMO-DSC/log @covers:GEN-11 @class:A @advisory @needs-reset @long
  Scenario: Twenty distress messages are kept, and erased after 48 h
    When the bench sends "alert" from 20 different stations
    Then the radio shows "distress-log at least 20"
    When the bench waits 49 h
    Then the radio shows "distress-log 0"
