Feature: Open points of M.493-14 and M.493-13
  Each scenario brings about a case that the edition leaves open, and passes whichever way the radio takes it.

  @OPEN-101 @edition:m493-14 @clause:M.493-14/A4/3.1.1 @class:D
  Scenario: An alert that is repeated with a new position
    When the bench sends "alert: position 35 06 N 129 02 E"
    And the operator presses "silence"
    And the bench sends "alert: position 35 16 N 129 12 E"
    Then the radio shows "sound none or indication or two-tone"

  @OPEN-102 @edition:m493-14 @clause:M.493-14/A4/3.2.1.2 @class:D
  Scenario: A safety call to a radio that accepts calls by itself
    Given the setting auto-individual is "on"
    When the bench sends "routine call: category 108 (safety)"
    And the bench lets the radio go on for 35 s
    And the bench sends "routine call: from other-ship"
    Then the radio receives the call

  @OPEN-103 @edition:m493-14 @clause:M.493-14/A1/12.1 @band:hf @class:E
  Scenario: A relay acknowledgement from far away
    Given the radio's position is "home"
    When the bench sends "all-ships relay: position 32 00 S 055 00 W, eos 122 (answer)"
    Then the radio shows "sound not urgency"
    When the bench sends "routine call"
    Then the radio receives the call

  @OPEN-104 @edition:m493-13 @clause:M.493-13/Table-3 @class:D
  Scenario: An alert with nature 111
    When the bench sends "alert: nature 111"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-105 @edition:m493-14 @clause:M.493-14/Table-A1-4.7 @class:H
  Scenario: An individual safety call to a handheld
    When the bench sends "routine call: category 108 (safety), from other-ship"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-106 @edition:m493-14 @clause:M.493-14/A1/16.6 @class:M
  Scenario: One station's acknowledgement of a device's relay
    Given the setting loop is "232001234"
    When the operator presses "distress"
    Then the radio transmits "format 120 (individual), tc1 112 (relay)" within 1 min
    When the bench sends "answer"
    Then the radio shows "stage acknowledged or waiting"

  @OPEN-107 @edition:m493-13 @clause:M.493-13/Table-4.9 @class:D
  Scenario: A position request, whose cell is blank
    Given the radio's position is "home"
    When the bench sends "position request: from other-ship"
    And the bench lets the radio go on for 35 s
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-108 @edition:m493-13 @clause:M.493-13/Table-4.4 @class:H
  Scenario: A relay that is addressed to a handheld
    When the bench sends "individual relay"
    And the operator tries "acknowledge"
    And the bench lets the radio go on for 10 s
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-109 @edition:m493-13 @clause:M.493-13/Table-4.3 @class:D
  Scenario: A relay to an area
    Given the radio's position is "home"
    When the bench sends "area relay"
    Then the radio shows "sound none or two-tone"
    When the bench sends "routine call"
    Then the radio receives the call

  @OPEN-110 @edition:m493-13 @clause:M.493-13/Table-4.7 @band:hf @class:B
  Scenario: A safety call for telex
    When the bench sends "routine call: category 108 (safety), tc1 113 (FEC telex), from other-ship"
    And the bench sends "routine call"
    Then the radio receives the call

  @OPEN-111 @edition:m493-13 @clause:M.493-13/A4/3.2.1.2 @class:B
  Scenario: The sound for a call that class B answers by itself
    Given the setting auto-test is "on"
    When the bench sends "test call"
    Then the radio shows "sound none or indication"
    And the radio transmits "eos 122 (answer)"

  @OPEN-112 @edition:m493-13 @clause:M.493-13/A1/12.5 @band:vhf @class:D
  Scenario: The channel before a call has been accepted
    When the bench sends "routine call: working another"
    Then the radio receives the call
    And the radio shows "channel not usual"
