Feature: Open points
  Each scenario brings about a case that the standard leaves open, and passes whichever way the radio takes it.

  @OPEN-001 @edition:m493-16 @clause:M.493-16/A1/5.3
  Scenario: A position on the edge of an area
    Given the radio's position is "40 00 N 129 00 E"
    When the bench sends "area relay: area 40N 120E 7x15"
    And the bench sends "routine call"
    Then the radio shows "sound two-tone or indication"

  @OPEN-002 @edition:m493-16 @clause:M.493-16/A1/4.2
  Scenario: Both copies of one format specifier, and none of the other
    Given the radio's position is "home"
    When the bench sends "alert" with "both format 1 destroyed"
    And the bench sends "routine call"
    Then the radio shows "sound two-tone or indication"

  @OPEN-003 @edition:m493-16 @clause:M.493-16/A1/10.3
  Scenario: Calls whose only fault is their ECC
    Given the radio's position is "home"
    When the bench sends "routine call" with "both ecc wrong"
    Then the radio shows "sound none or indication"
    When the bench sends "alert" with "both ecc wrong"
    And the bench sends "routine call: from other-ship"
    Then the radio shows "sound two-tone or indication"

  @OPEN-004 @edition:m493-16 @clause:M.493-16/Table-A1-4.9.1
  Scenario: A call that the class need not receive
    When the bench sends "poll"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-005 @edition:m493-16 @band:hf @clause:M.493-16/A1/3.4
  Scenario: The dots of a call to a group of coast stations
    When the operator sends "call: format 114 (group), to 004400000, category 100 (routine), working usual"
    Then the radio transmits "format 114 (group)"
    And the call keeps the rules "dots"

  @OPEN-006 @edition:m493-16 @band:hf @clause:M.493-16/A1/3.4 @clause:M.493-16/A4/3.2.2.3
  Scenario: Calls with 20 dot bits that a radio in standby does not await
    When the bench sends "routine call: dots 20, from other-ship"
    And the bench sends "urgency call: dots 20, from other-ship"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-007 @edition:m493-16 @band:hf @clause:M.493-16/A1/8.3.2
  Scenario: A call that names an MF/HF channel by its number
    When the bench sends "routine call: working ch1206"
    And the operator tries "acknowledge"
    Then the radio receives the call

  @OPEN-008 @edition:m493-16 @clause:M.493-16/A4/2.27 @band:vhf
  Scenario: Calls that arrive while the radio transmits
    When the operator presses "distress"
    And the bench sends "alert: times 12"
    Then the radio transmits "format 112 (alert)"

  @OPEN-009 @edition:m493-16 @clause:M.493-16/A1/12.2
  Scenario: A call that arrives in a menu
    When the operator presses "menu"
    And the bench sends "routine call: from other-ship"
    And the operator tries "back"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-010 @edition:m493-16 @clause:M.493-16/A1/16.3 @class:M
  Scenario: An acknowledgement before the device has sent its fix
    When the operator presses "distress"
    Then the radio transmits "from radio" within 1 min
    When the bench sends "answer"
    Then the radio shows "stage waiting or acknowledged"

  @OPEN-011 @edition:m493-16 @clause:M.493-16/A1/1.3.3 @band:hf
  Scenario: A call that is 50 Hz off tune
    When the bench sends "urgency call: from other-ship" through "offset 50 Hz"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-012 @edition:m493-16 @clause:M.493-16/A1/8.1.3
  Scenario: The time of a position that has not changed
    Given the radio's position is "home"
    When the bench waits 2 min
    And the operator sends "alert"
    Then the radio transmits "position home, time fix"

  @OPEN-013 @edition:m493-16 @clause:M.493-16/A1/12.7 @class:D
  Scenario: The minutes before the radio turns to its own receiver
    Given the radio's position is "home"
    When the position feed stops
    And the radio's own receiver has the fix "moved at 14:31"
    And the bench waits 2 min
    Then the radio shows "source internal or external"

  @OPEN-014 @edition:m493-16 @clause:M.493-16/A1/12.7
  Scenario: What sounds when a position is three hours old, and four
    Given the radio's position is "home"
    When the position feed stops
    And the bench waits 3 h
    Then the radio shows "sound none or indication"
    When the bench waits 1 h
    Then the radio shows "sound none or indication"
    When the bench sends "routine call"
    Then the radio receives the call

  @OPEN-015 @edition:legacy @clause:legacy/Table-4/note-10 @band:hf
  Scenario: The acknowledgement of two frequencies
    When the bench sends "routine call: working 2048/1635"
    And the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"

  @OPEN-016 @edition:legacy @clause:legacy/Table-4/note-3
  Scenario: A group call from class B
    When the operator tries to prepare "call: format 114 (group), to other-group, working usual"
    And the operator tries "send"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-017 @edition:legacy @clause:legacy/Table-4/note-1 @band:hf @class:coast
  Scenario: The dots of a call between coast stations
    When the operator sends "call: format 120 (individual), to coast, working usual"
    Then the radio transmits "to coast"
    And the call keeps the rules "dots"

  @OPEN-018 @edition:legacy @clause:legacy/Table-4/note-3
  Scenario: A call to all ships from class B
    When the operator tries to prepare "call: format 116 (all ships), category 108 (safety), tc1 telephony, working usual"
    And the operator tries "send"
    And the bench waits 20 s
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-019 @edition:m493-16 @clause:M.493-16/Table-A1-4.8 @band:hf
  Scenario: A telex call to a group on a frequency of seven digits
    When the operator tries to prepare "call: format 114 (group), to other-group, tc1 113 (FEC telex), working 4202.25"
    And the operator tries "send"
    And the bench waits 20 s
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-020 @edition:m493-16 @clause:M.493-16/A1/12.7
  Scenario: What sounds in a radio that was given no position
    When the bench waits 1 min
    Then the radio shows "sound none or indication"
    When the bench sends "routine call"
    Then the radio receives the call

  @OPEN-022 @edition:m493-16 @clause:M.493-16/A4/3.1.3 @band:hf
  Scenario: How long the warning before tuning lasts
    When the bench sends "alert: on 8414.5"
    And the bench waits 30 s
    And the bench sends "alert: on 12577"
    And the bench waits 20 s
    Then the radio shows "channel 8291 or 12290"

  @OPEN-023 @edition:m493-16 @clause:M.493-16/A4/3.1.9
  Scenario: How early the warning before a time-out comes
    Given the setting timeout is "5"
    When the bench sends "routine call"
    And the bench waits 260 s
    Then the radio shows "procedures 1, notices not full"

  @OPEN-024 @edition:m493-16 @clause:M.493-16/A4/3.3.2
  Scenario: Other procedures when an alert is sent
    When the bench sends "routine call"
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio shows "procedures at least 1"

  @OPEN-025 @edition:m493-16 @clause:M.493-16/A4/3.1.7
  Scenario: How long the alarm for a call with critical errors lasts
    When the bench sends "alert" with "both from 2 destroyed, both from 3 destroyed"
    And the bench waits 30 s
    Then the radio shows "sound none or two-tone"
    When the bench waits 2 min
    Then the radio shows "sound none or two-tone"
    When the bench sends "routine call"
    Then the radio receives the call

  @OPEN-021 @edition:m493-16 @clause:M.493-16/A1/13.1 @class:H
  Scenario: The sound for a call that class H answers by itself
    Given the setting auto-test is "on"
    When the bench sends "test call"
    Then the radio transmits "eos 122 (answer)"
    And the radio shows "sound none or indication"
