@edition:m493-16
Feature: Receiving and relaying a distress

  Background:
    Given the radio's position is "home"

  @DSC-DISTRESS-001 @clause:M.493-16/A1/8.6 @covers:SC-10 @class:A,D,E,H,coast @receive-only
  Scenario: A self-cancel is shown as a cancel
    When the bench sends "alert"
    And the bench sends "cancel"
    Then the radio shows "kind cancel, caller casualty"

  @DSC-DISTRESS-002 @clause:M.493-16/A4/3.2.3.1 @covers:RD-1 @class:A,D,E,H @long
  Scenario: The time shown runs from the first alert, then from the acknowledgement
    When the bench sends "alert"
    And the bench waits 4 min
    And the bench sends "alert"
    Then the radio shows "elapsed since bench 1 (the first alert)"
    When the bench sends "distress acknowledgement"
    And the bench waits 3 min
    And the bench sends "distress acknowledgement"
    Then the radio shows "elapsed since bench 3 (the first acknowledgement)"

  @DSC-DISTRESS-003 @clause:M.493-16/A4/2.8 @clause:M.493-16/A4/3.2.3.7 @covers:RD-2 @class:A,D,E,H
  Scenario Outline: <what>
    When the bench sends "<first>"
    And the bench sends "<second>"
    Then the radio shows "procedures <count>"

    Examples:
      | id      | tags      | what                                           | first                                                           | second                           | count |
      | repeat  |           | A repeated alert is the same event             | alert                                                           | same: position moved, time 14:29 | 1     |
      | ack     |           | An alert and its acknowledgement are one event | alert                                                           | distress acknowledgement         | 1     |
      | ship    |           | Another ship's alert is another event          | alert                                                           | same: from other-ship            | 2     |
      | nature  |           | Another nature is another event                | alert                                                           | same: nature 105 (sinking)       | 2     |
      | devices | @band:vhf | Several man-overboard devices are one event    | alert: from device, nature 110 (man overboard), mode 126 (none) | same: from other-device          | 1     |

  @DSC-DISTRESS-004 @clause:M.493-16/A1/12.1.4 @clause:M.493-16/A1/13.1.4 @covers:RD-3 @covers:AL-4 @class:A,D,E,H @receive-only
  Scenario: A repeat updates the position without a new alarm
    When the bench sends "alert"
    Then the radio shows "sound two-tone"
    When the operator presses "silence"
    And the bench sends "alert: position moved, time 14:29"
    Then the radio shows "sound not two-tone, position moved, time 14:29"

  @DSC-DISTRESS-005 @clause:M.493-16/A4/3.2.3.10 @covers:RD-4 @class:A,D,E,H @receive-only
  Scenario Outline: An attempt is read with an expansion after <what> of its alerts
    When the bench sends "alert: times 5, expansion near, expanded <which>"
    Then the radio shows "procedures 1, caller casualty, nature 101 (flooding), position near"

    Examples:
      | id       | what     | which |
      | the-last | the last | last  |
      | some     | some     | 2 5   |
      | all      | all      | all   |

  @DSC-DISTRESS-006 @clause:M.493-16/A1/11.3 @covers:RD-5 @covers:GEN-5 @class:A,D,E,H @long
  Scenario: The radio neither acknowledges nor relays an alert by itself
    Given the radio is heard to transmit
    When the bench sends "alert"
    Then the radio receives the call
    And the radio transmits nothing for 10 min

  @DSC-DISTRESS-007 @clause:M.493-16/A1/11.3 @covers:RD-5 @class:A,D,E,H
  Scenario: Silencing the alarm sends nothing
    Given the radio is heard to transmit
    When the bench sends "alert"
    And the operator presses "silence"
    Then the radio transmits nothing

  @DSC-DISTRESS-008 @clause:M.493-16/A4/3.2.3.2 @clause:M.493-16/A4/3.2.3.3 @covers:RD-6 @class:A
  Scenario: Acknowledgement is offered once the alert itself is heard, and relay throughout
    When the bench sends "area relay"
    Then the radio shows "options relay, options not acknowledge"
    When the bench sends "alert"
    Then the radio shows "options relay, options acknowledge"
    When the bench sends "distress acknowledgement"
    Then the radio shows "options relay, options acknowledge"

  @DSC-DISTRESS-009 @clause:M.493-16/A4/3.2.3.4 @covers:RD-7 @covers:RD-8 @class:A
  Scenario: A relay copies the distress information that has the latest time
    When the bench sends "alert: time 14:20"
    And the bench sends "alert: position moved, time 14:28"
    And the bench sends "area relay: time 14:20"
    And the operator sends "relay: format 120 (individual), to coast"
    Then the radio transmits "tc1 112 (relay), casualty casualty, nature 101 (flooding), position moved, time 14:28, mode telephony"

  @DSC-DISTRESS-010 @clause:M.493-16/A4/3.2.3.4 @covers:RD-8 @class:A @band:hf @option:watch-8414.5
  Scenario: On HF the operator chooses the frequency of a relay
    When the bench sends "alert: on 8414.5"
    And the operator sends "relay: format 120 (individual), to coast, on 12577"
    Then the radio transmits "tc1 112 (relay), casualty casualty, on 12577"

  @DSC-DISTRESS-011 @clause:M.493-16/A4/3.2.3.6 @covers:RD-9 @class:A,D,E
  Scenario: An individual relay has a procedure of its own, which acknowledges the relay only
    When the bench sends "individual relay"
    And the bench sends "alert"
    Then the radio shows "procedures 2"
    When the operator presses "acknowledge"
    Then the radio transmits "format 120 (individual), to peer, tc1 112 (relay), eos 122 (answer)"

  @DSC-DISTRESS-012 @clause:M.493-16/A4/3.2.3.2 @clause:M.493-16/A4/3.2.3.11 @covers:RD-10 @class:A,E @band:hf @option:watch-8414.5
  Scenario: During a distress the operator can tune to another traffic frequency, and all six are still watched
    When the bench sends "alert: on 8414.5"
    And the operator presses "tune 4125"
    Then the radio shows "channel 4125"
    When the bench sends "distress acknowledgement: on 16804.5"
    Then the radio receives the call

  @DSC-DISTRESS-013 @clause:M.493-16/A4/3.2.3.5 @covers:RD-11 @class:A,E @band:hf @option:watch-8414.5
  Scenario: Automatic tuning stops with the acknowledgement
    When the bench sends "alert: on 8414.5"
    And the bench waits 30 s
    And the bench sends "distress acknowledgement: on 8414.5"
    And the bench waits 30 s
    And the bench sends "alert: on 12577"
    And the bench waits 30 s
    Then the radio shows "channel 8291"

  @DSC-DISTRESS-014 @clause:M.493-16/A4/3.4 @covers:RD-12 @class:A
  Scenario Outline: A warning, with a way back, comes before <what>
    Given the radio is heard to transmit
    When the bench sends "alert"
    And the bench waits <wait>
    And the operator prepares "<relay>"
    Then the radio warns before "send"
    When the operator presses "back"
    Then the radio transmits nothing

    Examples:
      | id        | tags            | what                       | wait  | relay                                    |
      | early     |                 | a relay in the first 3 min | 1 s   | relay: format 120 (individual), to coast |
      | all-ships | @band:vhf @long | a relay to all ships       | 4 min | relay: format 116 (all ships)            |
      | area      | @band:hf @long  | a relay to an area         | 4 min | relay: format 102 (area), range 500      |

  @DSC-DISTRESS-015 @clause:M.493-16/A4/3.4 @covers:RD-12 @class:A
  Scenario: A warning, with a way back, comes before a distress acknowledgement
    Given the radio is heard to transmit
    When the bench sends "alert"
    Then the radio warns before "acknowledge"
    When the operator presses "back"
    Then the radio transmits nothing

  @DSC-DISTRESS-016 @clause:M.493-16/A3/5.3 @clause:M.493-16/A1/8.4 @covers:RD-13 @class:A
  Scenario: A relay on behalf of someone else starts each time with nothing known
    When the operator prepares "relay-for: to coast, casualty casualty, nature 105 (sinking), position near, time 14:25"
    And the operator presses "back"
    And the operator sends "relay-for: to coast"
    Then the radio transmits "format 120 (individual), tc1 112 (relay), casualty [126 126 126 126 126], nature 107 (undesignated)"
    And the call has "position [99 99 99 99 99], time [88 88], mode telephony"

  @DSC-DISTRESS-017 @clause:M.493-16/A3/5.3 @covers:RD-13 @class:A @band:hf
  Scenario: Such a relay to an area goes to 500 NM around the ship, in the 2 MHz band
    When the operator sends "relay-for: format 102 (area), on default"
    Then the radio transmits "format 102 (area), area 44N 118E 18x22, on 2187.5"

  @DSC-DISTRESS-018 @clause:M.541/A1/3.3 @covers:RD-14 @class:coast @advisory @long
  Scenario: A coast station acknowledges an alert only by hand
    When the bench sends "alert"
    Then the radio transmits nothing for 3 min
    When the operator presses "acknowledge"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty casualty"

  @DSC-DISTRESS-019 @clause:M.493-16/A4/3.2.3.10 @covers:RD-4 @class:A,D,E,H @receive-only
  Scenario: A damaged expansion does not cost the alert
    When the bench sends "alert: expansion near" with "both expansion 2 destroyed, both expansion 4 destroyed"
    Then the radio shows "kind alert, caller casualty, nature 101 (flooding), position near"

  # The standard has a radio cope with an expansion. That it shows the fractions was not read there.
  @DSC-DISTRESS-020 @clause:M.493-16/A4/3.2.3.10 @covers:RD-4 @class:A,D,E,H @receive-only @advisory
  Scenario: The position is shown with the fractions that the expansion gives
    When the bench sends "alert: times 5, expansion near, expanded 2 5"
    Then the radio shows "position exactly near"

  # The relay's row has telephony, but a relay copies the alert, so either passes.
  @DSC-DISTRESS-021 @clause:M.493-16/Table-A1-4.3 @covers:RD-7 @class:A @band:vhf
  Scenario: The alert of a man-overboard device is relayed
    When the bench sends "alert: from device, nature 110 (man overboard), position unknown, time unknown, mode 126 (none)"
    And the operator sends "relay: format 120 (individual), to coast"
    Then the radio transmits "tc1 112 (relay), casualty device, nature 110 (man overboard), position unknown, time unknown, mode 100 (telephony) or 126 (none)"

  @DSC-DISTRESS-022 @clause:M.493-16/A4/3.2.3.4 @covers:RD-7 @class:A
  Scenario: An acknowledgement copies the distress information that has the latest time
    When the bench sends "alert: time 14:20"
    And the bench sends "alert: position moved, time 14:28"
    And the bench sends "area relay: time 14:20"
    And the operator presses "acknowledge"
    Then the radio transmits "tc1 110 (distress acknowledgement), casualty casualty, position moved, time 14:28"
