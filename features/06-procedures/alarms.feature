@edition:m493-16 @class:A,D,E,H
Feature: Alarms

  @DSC-ALARM-001 @clause:M.493-16/A1/12.1 @clause:M.493-16/A1/13.1 @covers:AL-1 @covers:AL-8 @receive-only
  Scenario Outline: The sound for <id> is <sound>
    Given the radio's position is "home"
    When the bench sends "<call>"
    Then the radio shows "sound <sound>"

    Examples:
      | id                         | tags           | call                         | sound        |
      | an-alert                   |                | alert                        | two-tone     |
      | a-relay                    | @class:A,D,E   | individual relay             | two-tone     |
      | a-distress-acknowledgement |                | distress acknowledgement     | distress-ack |
      | an-urgency-call            |                | urgency call                 | urgency      |
      | all-ships-urgency          | @band:vhf      | all-ships call: category 110 | urgency      |
      | area-urgency               | @band:hf       | area call: category 110      | urgency      |
      | a-safety-call              |                | routine call: category 108   | indication   |
      | a-routine-call             |                | routine call                 | indication   |
      | a-group-call               | @option:groups | group call                   | indication   |

  @DSC-ALARM-002 @clause:M.493-16/A1/12.1 @clause:M.493-16/A1/13.1 @covers:AL-1
  Scenario Outline: The acknowledgement of the radio's own <id> sounds as <sound>
    Given the radio's position is "home"
    When the operator sends "<call>"
    Then the radio transmits "from radio"
    When the bench sends "answer"
    Then the radio shows "sound <sound>"

    Examples:
      | id           | tags     | call                                                      | sound        |
      | alert        |          | alert                                                     | distress-ack |
      | relay        | @class:A | relay-for: format 120, to coast                           | distress-ack |
      | urgency-call | @class:A | call: format 120, to ship, category 110, working distress | urgency-ack  |

  @DSC-ALARM-003 @clause:M.493-16/A4/3.1.1 @covers:AL-4 @receive-only
  Scenario Outline: Only the first <id> alarms; its repeat gives the indication
    Given the radio's position is "home"
    When the bench sends "<call>"
    And the operator presses "silence"
    Then the radio shows "sound none"
    When the bench sends "same"
    Then the radio shows "sound indication"

    Examples:
      | id           | call         |
      | alert        | alert        |
      | urgency-call | urgency call |

  @DSC-ALARM-004 @clause:M.493-16/A1/12.1.6 @covers:AL-5 @band:hf @receive-only
  Scenario Outline: On MF/HF an alert <id> alarms
    Given the radio's position is "home"
    When the bench sends "alert: position <position>"
    Then the radio shows "sound two-tone"

    Examples:
      | id               | position         |
      | 490-nm-north     | 43 16 N 129 04 E |
      | 490-nm-east      | 35 06 N 139 03 E |
      | beyond-70-north  | 70 01 N 010 00 W |
      | beyond-70-south  | 70 01 S 010 00 W |
      | without-position | unknown          |

  @DSC-ALARM-005 @clause:M.493-16/A1/12.1.6 @covers:AL-5 @band:hf @receive-only
  Scenario Outline: On MF/HF an alert <id> does not alarm
    Given the radio's position is "home"
    When the bench sends "alert: position <position>"
    Then the radio shows "sound not two-tone"
    When the bench sends "alert: from other-ship"
    Then the radio shows "sound two-tone"

    Examples:
      | id                | position         |
      | 510-nm-north      | 43 36 N 129 04 E |
      | short-of-70-north | 69 59 N 010 00 W |
      | in-another-ocean  | 35 06 S 129 04 W |

  @DSC-ALARM-006 @clause:M.493-16/A1/12.1.6 @covers:AL-5 @band:hf @receive-only
  Scenario: A radio that does not know its position alarms for an alert from anywhere
    Given the radio has no position
    When the bench sends "alert: position 35 06 S 129 04 W"
    Then the radio shows "sound two-tone"

  @DSC-ALARM-007 @clause:M.493-16/A1/12.1.8 @covers:AL-6 @class:A,D,E @long
  Scenario Outline: The same relay within the hour does not alarm again
    Given the radio's position is "home"
    When the bench sends "<call>"
    Then the radio shows "sound two-tone"
    When the operator presses "silence"
    And the operator presses "end"
    And the bench waits 55 min
    And the bench sends "same"
    Then the radio shows "sound not two-tone"

    Examples:
      | id  | tags      | call            |
      | vhf | @band:vhf | all-ships relay |
      | hf  | @band:hf  | area relay      |

  @DSC-ALARM-008 @clause:M.493-16/Table-A1-3 @covers:AL-7 @receive-only
  Scenario Outline: A traffic-service call, <id> 103, raises no alarm
    When the bench sends "urgency call: <id> 103"
    Then the radio shows "sound none or indication"
    When the bench sends "urgency call: from other-ship"
    Then the radio shows "sound urgency"

    Examples:
      | id       |
      | format   |
      | category |

  @DSC-ALARM-009 @clause:M.493-16/A1/12.1.1 @covers:AL-2 @class:A,D,E @receive-only @long
  Scenario: A distress alarm goes on until it is silenced
    Given the radio's position is "home"
    When the bench sends "alert"
    And the bench waits 6 min
    Then the radio shows "sound two-tone"
    When the operator presses "silence"
    Then the radio shows "sound not two-tone"

  @DSC-ALARM-010 @clause:M.493-16/A1/12.1.8 @covers:AL-6 @class:A,D,E @long
  Scenario: After the hour, the same relay alarms again
    Given the radio's position is "home"
    When the bench sends "area relay"
    And the operator presses "silence"
    And the operator presses "end"
    And the bench waits 65 min
    And the bench sends "same"
    Then the radio shows "sound two-tone"

  @DSC-ALARM-011 @clause:M.493-16/A4/2.3 @covers:AL-1 @receive-only @long
  Scenario: The indication is repeated until it is confirmed, or for 5 min
    When the bench sends "routine call"
    And the bench waits 2 min
    Then the radio shows "sound indication" for the next 150 s
    When the bench waits 4 min
    Then the radio shows "sound none"
