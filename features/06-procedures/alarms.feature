@edition:m493-16 @class:A,D,E,H
Feature: Alarms

  @DSC-ALARM-001 @clause:M.493-16/A1/12.1 @clause:M.493-16/A1/13.1 @covers:AL-1 @covers:AL-8 @receive-only
  Scenario Outline: <what>
    Given the radio's position is "home"
    And the operator tries "silence"
    When the bench sends "<call>"
    Then the radio shows "sound <sound>"

    Examples:
      | id                         | tags                | what                                                     | call                                   | sound        |
      | an-alert                   |                     | An alert sounds the two-tone alarm                       | alert                                  | two-tone     |
      | a-relay                    | @class:A,D,E        | A relay sounds the two-tone alarm                        | individual relay                       | two-tone     |
      | a-distress-acknowledgement |                     | A distress acknowledgement has an alarm of its own       | distress acknowledgement               | distress-ack |
      | an-urgency-call            |                     | An urgency call sounds the urgency alarm                 | urgency call                           | urgency      |
      | all-ships-urgency          | @band:vhf           | An urgency call to all ships sounds the urgency alarm    | all-ships call: category 110 (urgency) | urgency      |
      | area-urgency               | @band:hf            | An urgency call to an area sounds the urgency alarm      | area call: category 110 (urgency)      | urgency      |
      | a-safety-call              |                     | A safety call gives the short indication                 | routine call: category 108 (safety)    | indication   |
      | a-routine-call             | @survey             | A routine call gives the short indication                | routine call                           | indication   |
      | a-group-call               | @option:groups      | A group call gives the short indication                  | group call                             | indication   |
      | all-ships-relay            | @class:A,D,E @sweep | A relay to all ships sounds the two-tone alarm           | all-ships relay                        | two-tone     |
      | a-relay-acknowledgement    | @class:A,D,E @sweep | A relay acknowledgement sounds the acknowledgement alarm | all-ships relay: eos 122 (answer)      | distress-ack |
      | all-ships-safety           | @band:vhf @sweep    | A safety call to all ships gives the short indication    | all-ships call                         | indication   |
      | area-safety                | @band:hf @sweep     | A safety call to an area gives the short indication      | area call                              | indication   |

  @DSC-ALARM-002 @clause:M.493-16/A1/12.1 @clause:M.493-16/A1/13.1 @covers:AL-1
  Scenario Outline: The answer to the radio's own <what>
    Given the radio's position is "home"
    And the operator tries "silence"
    When the operator sends "<call>"
    Then the radio transmits "from radio"
    When the bench sends "answer"
    Then the radio shows "sound <sound>"

    Examples:
      | id           | tags     | what                                                  | call                                                                             | sound        |
      | alert        |          | alert sounds the distress acknowledgement alarm       | alert                                                                            | distress-ack |
      | relay        | @class:A | relay sounds the distress acknowledgement alarm       | relay-for: format 120 (individual), to coast                                     | distress-ack |
      | urgency-call | @class:A | urgency call sounds the urgency acknowledgement alarm | call: format 120 (individual), to ship, category 110 (urgency), working distress | urgency-ack  |
      | routine-call | @sweep   | routine call gives the short indication               | call: format 120 (individual), to ship, working usual                            | indication   |

  @DSC-ALARM-003 @clause:M.493-16/A4/3.1.1 @covers:AL-4 @receive-only
  Scenario Outline: Only the first <call> alarms; its repeat gives the indication
    Given the radio's position is "home"
    And the operator tries "silence"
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
  Scenario Outline: On MF/HF an alert <what> alarms
    Given the radio's position is "home"
    When the bench sends "alert: position <position>"
    Then the radio shows "sound two-tone"

    Examples:
      | id               | what                | position         |
      | 490-nm-north     | 490 NM to the north | 43 16 N 129 04 E |
      | 490-nm-east      | 490 NM to the east  | 35 06 N 139 03 E |
      | beyond-70-north  | beyond 70° north    | 70 01 N 010 00 W |
      | beyond-70-south  | beyond 70° south    | 70 01 S 010 00 W |
      | without-position | without a position  | unknown          |

  @DSC-ALARM-005 @clause:M.493-16/A1/12.1.6 @covers:AL-5 @band:hf @receive-only
  Scenario Outline: On MF/HF an alert <what> does not alarm
    Given the radio's position is "home"
    When the bench sends "alert: position <position>"
    Then the radio shows "sound not two-tone"
    When the bench sends "alert: from other-ship"
    Then the radio shows "sound two-tone"

    Examples:
      | id                | what                    | position         |
      | 510-nm-north      | 510 NM to the north     | 43 36 N 129 04 E |
      | short-of-70-north | just short of 70° north | 69 59 N 010 00 W |
      | in-another-ocean  | in another ocean        | 35 06 S 129 04 W |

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
    When the bench sends "urgency call: <id> 103 (traffic service)"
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
    Given the radio's position is "home"
    And the operator tries "silence"
    When the bench sends "routine call"
    And the bench waits 2 min
    Then the radio shows "sound indication" for the next 150 s
    When the bench waits 4 min
    Then the radio shows "sound none"

  # For a relay to an area, A1 §12.1.7 says otherwise, so only calls to all ships are tried.
  @DSC-ALARM-012 @clause:M.493-16/A1/12.1.6 @clause:M.493-16/A1/12.1.5 @covers:AL-5 @band:hf @receive-only
  Scenario Outline: On MF/HF <what> about a distress beyond 500 NM gives only the indication
    Given the radio's position is "home"
    And the operator tries "silence"
    When the bench sends "<call>: position 43 36 N 129 04 E"
    Then the radio shows "sound indication"

    Examples:
      | id    | tags   | what                 | call                     |
      | alert |        | an alert             | alert                    |
      | relay |        | a relay to all ships | all-ships relay          |
      | ack   | @sweep | an acknowledgement   | distress acknowledgement |

  @DSC-ALARM-013 @clause:M.493-16/A1/12.1.6 @covers:AL-5 @band:hf @receive-only @sweep
  Scenario Outline: The 500 NM are measured rightly <what>
    Given the radio's position is "<own>"
    When the bench sends "alert: position <far>"
    Then the radio shows "sound not two-tone"
    When the bench sends "alert: from other-ship, position <near>"
    Then the radio shows "sound two-tone"

    Examples:
      | id            | what                             | own              | far              | near             |
      | date-line     | across 180°                      | 17 00 S 179 00 E | 17 00 S 171 00 W | 17 00 S 175 00 W |
      | equator       | across the equator and Greenwich | 03 00 N 002 00 W | 04 00 S 004 00 E | 03 00 S 002 00 E |
      | south-west    | in the south-west                | 40 00 S 060 00 W | 40 00 N 060 00 W | 48 00 S 060 00 W |
      | high-latitude | where the meridians are close    | 65 00 N 000 00 E | 65 00 N 021 00 E | 65 00 N 019 00 E |
      | diagonal      | to the north-east                | 35 06 N 129 04 E | 41 30 N 137 30 E | 40 30 N 136 00 E |
      | mirrored      | to the west                      | 35 06 N 129 04 E | 35 06 N 129 04 W | 35 06 N 119 10 E |

  @DSC-ALARM-014 @clause:M.493-16/A4/2.3 @covers:AL-1 @receive-only @long @sweep
  Scenario: The indication comes again for the next call, and stops when it is confirmed
    Given the radio's position is "home"
    And the operator tries "silence"
    When the bench sends "safety call"
    And the bench waits 4 min
    And the bench sends "safety call: from other-ship"
    And the bench waits 2 min
    Then the radio shows "sound indication" for the next 150 s
    When the operator presses "silence"
    And the operator tries "silence"
    Then the radio shows "sound none"

  @DSC-ALARM-015 @clause:M.493-16/A1/12.1 @clause:M.493-16/A1/13.1 @covers:AL-1
  Scenario Outline: <what>
    Given the radio's position is "home"
    And the operator tries "silence"
    When the operator presses "<key>"
    And the bench sends "<call>"
    Then the radio shows "sound <sound>"

    Examples:
      | id      | tags   | what                                             | key         | call         | sound      |
      | alert   |        | An alert alarms during speech                    | voice usual | alert        | two-tone   |
      | urgency | @sweep | An urgency call alarms during speech             | voice usual | urgency call | urgency    |
      | safety  | @sweep | A safety call gives the indication during speech | voice usual | safety call  | indication |
