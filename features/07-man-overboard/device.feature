@edition:m493-16 @class:M @band:vhf
Feature: Man-overboard devices
  The timers are those of M.493-14. M.493-16 leaves them to M.2135, which was not available, so they are advisory.

  @DSC-MOB-001 @clause:M.493-16/A1/16.4 @clause:M.493-16/Table-A1-4.1 @covers:MOB-1 @covers:MOB-2 @covers:vhf-alert
  Scenario: In open loop the device sends a man-overboard alert
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert), from radio, nature 110 (man overboard), mode 126 (none), eos 127 (no answer wanted)" within 1 min
    And the call is well formed

  @DSC-MOB-002 @clause:M.493-16/A1/16.5 @clause:M.493-16/Table-A1-4.3 @covers:MOB-1 @covers:MOB-3
  Scenario Outline: In closed loop the device sends a relay to its <id>
    Given the setting loop is "<id>"
    When the operator presses "distress"
    Then the radio transmits "format <format>, to <id>, category 112 (distress), from radio, tc1 112 (relay)" within 1 min
    And the call has "casualty radio, nature 110 (man overboard), mode 126 (none), eos <eos>"
    And the call is well formed

    Examples:
      | id    | tags                             | format           | eos                    |
      | ship  | @covers:vhf-relay-individual-mob | 120 (individual) | 117 (answer wanted)    |
      | group | @covers:vhf-relay-group-mob      | 114 (group)      | 127 (no answer wanted) |

  @DSC-MOB-003 @clause:M.493-16/A1/16.4 @clause:M.493-16/A1/16.5 @covers:MOB-4 @long
  Scenario Outline: The first message has no position, and later ones carry the fix: <id> loop
    Given the setting loop is "<loop>"
    And the radio has no position
    When the operator presses "distress"
    Then the radio transmits "position [99 99 99 99 99], time [88 88]" within 1 min
    Given the radio's position is "home"
    Then the radio goes on to transmit "position home, time fix" within 15 min

    Examples:
      | id     | loop |
      | open   | open |
      | closed | ship |

  # The standard does not say when the 12 min start: at activation, or with the first call.
  @DSC-MOB-004 @clause:M.493-16/Table-A1-4.3 @covers:MOB-5 @long
  Scenario: Unacknowledged after 12 min, closed loop changes to open loop
    Given the setting loop is "ship"
    When the operator presses "distress"
    Then the radio transmits "format 120 (individual)" within 1 min
    And the radio goes on to transmit "format 112 (alert), nature 110 (man overboard), mode 126 (none)" within 20 min
    And its "time since the first call" is between 660 and 780 s

  @DSC-MOB-005 @clause:M.493-16/A1/16.3 @covers:MOB-6 @long
  Scenario Outline: <what> turns the transmitter off, and is indicated
    Given the setting loop is "<loop>"
    When the operator presses "distress"
    Then the radio transmits "from radio" within 1 min
    Given the radio's position is "home"
    Then the radio goes on to transmit "position home" within 15 min
    When the bench sends "<answer>"
    Then the radio shows "stage acknowledged"
    And the radio transmits nothing for 30 min

    Examples: A device need not listen until it has sent its fix
      | id        | tags                                 | what                                                 | loop  | answer                       |
      | open      | @covers:vhf-distress-ack             | The acknowledgement of its alert                     | open  | answer                       |
      | ship      | @covers:vhf-relay-ack-individual-mob | Its ship's acknowledgement                           | ship  | answer                       |
      | telephony | @covers:vhf-relay-ack-individual     | Its ship's acknowledgement with telephony for a mode | ship  | answer: mode 100 (telephony) |
      | group     | @covers:vhf-relay-ack-group-mob      | An acknowledgement from its group                    | group | answer                       |

  @DSC-MOB-006 @clause:M.493-16/A1/16.3 @covers:MOB-6 @long
  Scenario: The acknowledgement of another device does not turn it off
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    When the bench sends "answer: casualty other-device"
    Given the radio's position is "home"
    Then the radio goes on to transmit "format 112 (alert), position home" within 15 min
    When the bench sends "answer: casualty radio with digit 9 off"
    Then the radio shows "stage not acknowledged"
    When the bench sends "answer"
    Then the radio shows "stage acknowledged"

  @DSC-MOB-007 @clause:M.493-16/A1/16.2 @clause:M.493-16/Table-A1-4.2 @covers:MOB-7 @covers:vhf-self-cancel
  Scenario: The device can cancel its alert
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    When the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty radio, nature 110 (man overboard), mode 126 (none), eos 127 (no answer wanted)"
    And the call is well formed

  @DSC-MOB-008 @clause:M.493-16/Table-A1-4.7 @covers:MOB-8 @covers:vhf-test @covers:vhf-test-ack @survey
  Scenario: The device sends a test call and takes the answer
    When the operator sends "call: format 120 (individual), to ship, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "format 120 (individual), to ship, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none), working none, eos 117 (answer wanted)"
    And the call is well formed
    When the bench sends "answer"
    Then the radio shows "stage acknowledged"

  @DSC-MOB-009 @clause:M.493-14/A1/16.4 @covers:MOB-9 @advisory
  Scenario: The first call goes out within 30 s
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    And its "delay after the key" is between 0 and 35 s

  # No clause limits how long its receiver takes to start. So the fix comes late, and well before the next repeat.
  @DSC-MOB-010 @clause:M.493-14/A1/16.7 @covers:MOB-10 @advisory @long
  Scenario: As soon as it has a fix, the device sends again with the expansion
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    When the bench lets the radio go on for 6 min
    Given the radio's position is "home"
    Then the radio transmits "format 112 (alert), position home, time fix, expansion home" within 1 min

  @DSC-MOB-011 @clause:M.493-14/A1/16.7 @covers:MOB-11 @advisory @long
  Scenario: Open loop repeats every 5 min for half an hour, then every 10 min
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    And the radio transmits "format 112 (alert)" within 6 min
    And its "wait since the last attempt" is between 294 and 306 s
    When the bench lets the radio go on for 40 min
    Then the radio transmits "format 112 (alert)" within 11 min
    And the radio transmits "format 112 (alert)" within 11 min
    And its "wait since the last attempt" is between 594 and 606 s

  @DSC-MOB-012 @clause:M.493-14/A1/16.8 @covers:MOB-12 @advisory @long
  Scenario: Closed loop repeats every 5 min
    Given the setting loop is "ship"
    When the operator presses "distress"
    Then the radio transmits "format 120 (individual)" within 1 min
    And the radio transmits "format 120 (individual)" within 6 min
    And its "wait since the last attempt" is between 294 and 306 s

  @DSC-MOB-013 @clause:M.493-14/A1/16.7 @covers:MOB-13 @advisory @long
  Scenario: The device is still listening 4 min after a call
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    Given the radio's position is "home"
    Then the radio transmits "position home" within 6 min
    When the bench waits 4 min
    And the bench sends "answer"
    Then the radio shows "stage acknowledged"

  @DSC-MOB-014 @clause:M.493-14/A1/16.5 @clause:M.493-14/A1/16.7 @covers:MOB-14 @advisory @switches-off @long
  Scenario: Switching off after an unacknowledged alert cancels it, and ends the alerts
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    When the operator presses "power-off"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio"
    When the bench lets the radio go on for 1 min
    Then the radio transmits nothing for 5 min

  @DSC-MOB-015 @clause:M.493-14/A1/16.3 @covers:MOB-15 @advisory
  Scenario: The user cannot change the identity
    When the operator tries to set mmsi to "other-device"
    And the operator sends an ordinary call
    Then the call has "from radio"

  @DSC-MOB-016 @clause:M.493-16/A1/8.1.2 @covers:MOB-4 @long
  Scenario Outline: A fix in the <id> is sent right
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    Given the radio's position is "<position>"
    Then the radio goes on to transmit "position [<sent>], time fix" within 15 min

    Examples:
      | id         | position                   | sent           |
      | north-west | 50 27.1490 N 003 31.2380 W | 15 02 70 03 31 |
      | south-east | 33 52.0001 S 151 13.4000 E | 23 35 21 51 13 |
      | south-west | 34 36.2500 S 058 22.0500 W | 33 43 60 58 22 |

  @DSC-MOB-017 @covers:MOB-6 @long
  Scenario Outline: The device takes its acknowledgement <what>
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    Given the radio's position is "home"
    Then the radio goes on to transmit "position home" within 15 min
    When the bench sends "answer" with "<too much>"
    Then the radio shows "stage not acknowledged"
    When the bench sends "answer" with "<tolerable>"
    Then the radio shows "stage acknowledged"

    Examples: A1 §3.3 says when a call may be rejected, not that it must be
      | id      | tags                                         | what                                                                  | too much                                                                  | tolerable                                                   |
      | phasing | @clause:M.493-16/A1/3.3 @covers:R2 @advisory | with three phasing characters, and not with two                       | phasing only dx5 rx5                                                      | phasing only dx1 dx2 rx1                                    |
      | format  | @clause:M.493-16/A1/4.2 @covers:R4           | with two copies of the format specifier, and not with one of the four | both format 1 destroyed, rx format 2 destroyed (one copy of four is left) | rx format 1 destroyed, dx format 2 destroyed (two are left) |
      | copies  | @clause:M.493-16/A1/1.2.1 @covers:ER-3       | with one copy of each character, and not where both are lost          | both casualty 2 destroyed, both casualty 3 destroyed                      | dx casualty 2 destroyed, rx casualty 3 destroyed            |

  @DSC-MOB-018 @clause:M.493-16/A1/3.3 @covers:R2 @long
  Scenario: Three phasing characters are enough for the device's acknowledgement
    Given the setting loop is "open"
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 1 min
    Given the radio's position is "home"
    Then the radio goes on to transmit "position home" within 15 min
    When the bench sends "answer" with "phasing only dx1 dx2 rx1"
    Then the radio shows "stage acknowledged"

  @DSC-MOB-019 @clause:M.493-16/A1/16.3 @clause:M.493-16/Table-A1-4.11 @covers:MOB-6 @long
  Scenario Outline: In <id> loop the device takes an acknowledgement that has an expansion
    Given the setting loop is "<loop>"
    When the operator presses "distress"
    Then the radio transmits "from radio" within 1 min
    Given the radio's position is "home"
    Then the radio goes on to transmit "position home" within 15 min
    When the bench sends "answer: expansion home"
    Then the radio shows "stage acknowledged"

    Examples:
      | id     | loop |
      | open   | open |
      | closed | ship |
