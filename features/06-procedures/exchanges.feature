@edition:m493-16 @class:A,D,E,H
Feature: One call after another

  Background:
    Given the radio's position is "home"

  @DSC-AUTO-015 @clause:M.493-16/A4/3.2.1.2 @covers:AA-1
  Scenario Outline: <what> from the same station is answered again, with what holds now
    Given the setting <setting> is "on"
    When the bench sends "<call>"
    Then the radio transmits "to peer, eos 122 (answer)"
    Given the radio's position is "moved at 14:40"
    When the bench sends "same"
    Then the radio transmits "to peer, <answer>, eos 122 (answer)"

    Examples:
      | id       | tags            | what                      | setting       | call             | answer                                            |
      | test     |                 | A second test call        | auto-test     | test call        | tc1 118 (test)                                    |
      | position |                 | A second position request | auto-position | position request | position moved, time fix, expansion moved or none |
      | poll     | @class:A @sweep | A second poll             | auto-poll     | poll             | tc1 103 (polling)                                 |

  @DSC-AUTO-016 @clause:M.493-16/A4/3.2.1.2 @covers:RN-3 @covers:AA-1
  Scenario Outline: With only the other automatic answers on, <what> waits for the operator, who can accept it
    Given the setting <other> is "on"
    And the setting <setting> is "off"
    When the bench sends "<call>"
    Then the radio does not transmit "<answer>"
    When the operator presses "acknowledge"
    Then the radio transmits "to peer, <answer>, eos 122 (answer)"

    Examples:
      | id       | tags     | what               | other         | setting       | call             | answer                                      |
      | position |          | a position request | auto-test     | auto-position | position request | tc1 121 (position), position home, time fix |
      | poll     | @class:A | a poll             | auto-test     | auto-poll     | poll             | tc1 103 (polling)                           |
      | test     | @sweep   | a test call        | auto-position | auto-test     | test call        | tc1 118 (test)                              |

  @DSC-AUTO-017 @clause:M.493-16/A4/3.3.4 @covers:AA-4
  Scenario Outline: <what> that came during speech is answered when the speech is <when>
    Given the setting <setting> is "on"
    When the operator presses "voice usual"
    And the bench sends "<call>"
    Then the radio transmits nothing
    When the operator presses "<key>"
    Then the radio transmits "to peer, eos 122 (answer)"
    And the radio shows "procedures <left>"

    Examples:
      | id            | tags   | what               | when        | setting       | call             | key  | left |
      | test-ended    |        | A test call        | ended       | auto-test     | test call        | end  | 0    |
      | position-held | @sweep | A position request | put on hold | auto-position | position request | hold | 1    |

  @DSC-AUTO-018 @clause:M.493-16/A4/3.3.4 @covers:AA-4 @sweep
  Scenario: Two calls that had to wait are both answered
    Given the setting auto-test is "on"
    When the operator presses "voice usual"
    And the bench sends "test call: from ship"
    And the bench sends "test call: from other-ship"
    And the operator presses "hold"
    Then the radio transmits "to ship or other-ship, tc1 118 (test), eos 122 (answer)"
    And the radio transmits "to not unchanged, tc1 118 (test), eos 122 (answer)"

  @DSC-AUTO-019 @clause:M.493-16/A4/3.2.1.2 @covers:AA-1 @class:A,D,E @sweep
  Scenario Outline: The automatic answer to <what> makes no sound and leaves no procedure
    Given the operator tries "silence"
    And the setting <setting> is "on"
    When the bench sends "<call>"
    Then the radio transmits "to peer, eos 122 (answer)"
    And the radio shows "sound none, procedures 0"

    Examples:
      | id       | tags     | what               | setting       | call             |
      | position |          | a position request | auto-position | position request |
      | poll     | @class:A | a poll             | auto-poll     | poll             |

  @DSC-AUTO-020 @clause:M.493-16/A1/10.3 @covers:AA-3 @covers:R6
  Scenario Outline: <what> is not answered automatically
    Given the setting <setting> is "on"
    When the bench sends "<call>: from other-ship"
    Then the radio transmits "to other-ship, eos 122 (answer)"
    When the bench sends "<call>" with "<damage>"
    Then the radio transmits nothing

    Examples:
      | id            | tags            | what                                      | setting       | call             | damage             |
      | position      |                 | A position request with a wrong ECC       | auto-position | position request | both ecc wrong     |
      | position-lost | @sweep          | A position request with an unreadable ECC | auto-position | position request | both ecc destroyed |
      | poll          | @class:A @sweep | A poll with a wrong ECC                   | auto-poll     | poll             | both ecc wrong     |

  @DSC-AUTO-021 @clause:M.493-16/A1/5.2 @covers:AF-4 @sweep
  Scenario: A position request to another station is not answered
    Given the setting auto-position is "on"
    When the bench sends "position request: to radio with digit 9 off"
    Then the radio transmits nothing
    When the bench sends "position request"
    Then the radio transmits "to peer, position home"

  @DSC-AUTO-022 @clause:M.493-16/A1/15 @covers:AA-6 @class:D,E,H @switches-off
  Scenario: After an alert, position answers stay on through a cancel and a power cycle, until the user turns them off
    Given the setting auto-position is "off"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio"
    When the operator presses "end"
    And the bench sends "position request: from ship"
    Then the radio transmits "to ship, position home"
    When the operator presses "power-off"
    And the operator presses "power-on"
    And the bench waits 30 s
    And the bench sends "position request"
    Then the radio transmits "to peer, tc1 121 (position), eos 122 (answer)"
    When the operator sets auto-position to "off"
    And the bench sends "position request: from other-ship"
    Then the radio does not transmit "position home"

  @DSC-AUTO-023 @clause:M.493-16/A1/15 @covers:AA-5 @class:D,E,H @sweep
  Scenario: Another ship's alert does not make the radio give its position away
    Given the radio is heard to transmit
    When the operator sets auto-position to "off"
    And the bench sends "alert"
    And the operator presses "end"
    And the bench sends "position request"
    Then the radio does not transmit "position home"

  @DSC-SEND-015 @clause:M.493-16/A3/5.3 @covers:SN-1
  Scenario Outline: After <what>, the category is the default again
    When the operator sends "call: <first>"
    Then the radio transmits "from radio"
    When the operator presses "end"
    And the operator sends "call: <second>"
    Then the radio transmits "category <category>"

    Examples:
      | id        | tags                 | what                         | first                                                                    | second                                                         | category      |
      | test      |                      | a test call                  | format 120 (individual), to coast, category 108 (safety), tc1 118 (test) | format 120 (individual), to ship, tc1 telephony, working usual | 100 (routine) |
      | all-ships | @band:vhf @class:A,D | an urgency call to all ships | format 116 (all ships), category 110 (urgency), working distress         | format 116 (all ships)                                         | 108 (safety)  |
      | area      | @band:hf             | an urgency call to an area   | format 102 (area), range 500, category 110 (urgency), working distress   | format 102 (area)                                              | 108 (safety)  |

  @DSC-SEND-016 @clause:M.493-16/A4/3.1.5 @clause:M.493-16/A4/2.23 @covers:MP-1 @sweep
  Scenario Outline: <what> is not the acknowledgement that is awaited
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), working usual"
    Then the radio transmits "to ship"
    When the bench sends "answer: <change>"
    And the bench waits 5 s
    Then the radio shows "active ship, stage waiting"
    When the bench sends "answer"
    Then the radio shows "active ship, stage acknowledged"

    Examples:
      | id         | what                                          | change                                              |
      | digit-off  | One from a ship with nearly the same identity | from ship with digit 9 off                          |
      | to-another | One from that ship to another station         | to other-ship                                       |
      | call       | That ship's own call                          | eos 117 (answer wanted), working another            |
      | test       | That ship's answer to a test call             | category 108 (safety), tc1 118 (test), working none |

  @DSC-SEND-017 @clause:M.493-16/A4/3.1.7 @covers:ER-9
  Scenario: An acknowledgement whose sender is in error counts only when it comes again whole
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), working usual"
    Then the radio transmits "to ship"
    When the bench sends "answer" with "both from 2 destroyed, both from 3 destroyed"
    Then the radio shows "stage waiting"
    When the bench sends "answer"
    Then the radio shows "active ship, stage acknowledged"

  # A procedure on hold hears only the watch receiver, which may be scanning, so the dot pattern is the long one.
  @DSC-SEND-018 @clause:M.493-16/A4/3.1.5 @covers:MP-1
  Scenario: An acknowledgement finds its procedure on hold
    When the operator sends "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "to coast"
    When the operator presses "hold"
    And the operator presses "voice usual"
    And the bench sends "answer: dots 200"
    Then the radio shows "active voice"
    When the operator presses "select coast"
    Then the radio shows "procedures 2, stage acknowledged"

  @DSC-SEND-019 @clause:M.493-16/A4/3.2.2.1 @clause:M.493-16/A4/3.2.2.2 @covers:SN-10 @covers:SN-11 @long @sweep
  Scenario: A call can be sent again, twice, after another has come in, and its time runs on
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), working usual"
    Then the radio transmits "to ship"
    When the bench sends "safety call: from other-ship, working another"
    And the bench waits 3 min
    And the operator presses "resend"
    Then the radio transmits "to ship, category 100 (routine), working usual, eos 117 (answer wanted)"
    When the operator presses "resend"
    Then the radio transmits "to ship, category 100 (routine), working usual, eos 117 (answer wanted)"
    And the radio shows "elapsed since radio 1 (the first call)"

  @DSC-SEND-020 @clause:M.493-16/A1/8.3.2.3 @covers:TA-6
  Scenario Outline: The answer to a position request is shown <what>
    When the operator sends "call: format 120 (individual), to ship, category 108 (safety), tc1 121 (position)"
    Then the radio transmits "to ship, tc1 121 (position)"
    When the bench sends "answer: position <position>, time <time>, expansion <expansion>"
    Then the radio shows "kind ack, caller ship, position <position>, time <time>"

    Examples:
      | id         | tags                           | what                             | position         | time    | expansion |
      | expansion  | @clause:M.493-16/Table-A1-4.11 | with its expansion               | near             | 14:25   | near      |
      | south-west | @sweep                         | from the south-west              | 34 36 S 091 22 W | 23:59   | none      |
      | zeros      | @sweep                         | from 0°, 0° at midnight          | 00 00 N 000 00 E | 00:00   | none      |
      | unknown    | @sweep                         | from a ship that has no position | unknown          | unknown | none      |

  # The US Coast Guard answers so. M.493 does not cover it.
  @DSC-SEND-021 @clause:M.493-16/Table-A1-4.7 @band:vhf @advisory
  Scenario: A test call to a group of coast stations is answered by one of them in its own name
    When the operator sends "call: format 120 (individual), to 004409999, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "to 004409999, tc1 118 (test)"
    When the bench sends "answer: from coast"
    Then the radio shows "stage acknowledged"

  @DSC-SEND-022 @clause:M.493-16/A1/12.9 @covers:SN-8 @class:A @needs-reset
  Scenario Outline: As delivered, the radio has no call for <what>
    Given the radio is heard to transmit
    Then the radio cannot send "call: <address>, category 110 (urgency), tc2 <tc2>, working distress"

    Examples:
      | id  | tags      | what               | address                      | tc2           |
      | vhf | @band:vhf | medical transports | format 116 (all ships)       | 111 (medical) |
      | hf  | @band:hf  | neutral craft      | format 102 (area), range 500 | 110 (neutral) |

  @DSC-SEND-023 @clause:M.493-16/A1/12.8 @covers:SN-7 @band:hf
  Scenario: The operator can choose the centre of an area
    When the operator sends "call: format 102 (area), centre 34 30 S 058 30 W, range 100, category 108 (safety), working distress", if the radio offers it
    Then the radio transmits "format 102 (area), area 32S 61W 5x5"

  @DSC-ANSWER-015 @clause:M.493-16/A4/3.2.1.2 @covers:RN-5 @class:A
  Scenario: The operator can accept in another mode
    When the bench sends "routine call: tc1 106 (data)"
    And the operator presses "propose-mode telephony"
    Then the radio transmits "to ship, tc1 telephony, working usual, eos 122 (answer)"

  @DSC-ANSWER-016 @clause:M.493-16/A4/3.2.1.2 @covers:RN-3 @sweep
  Scenario Outline: After <what>, the same ship's next call gets an answer of its own
    When the bench sends "safety call"
    And the operator presses "<key>"
    Then the radio transmits "to ship, eos 122 (answer)"
    When the operator tries "end"
    And the bench sends "safety call: working <working>"
    And the operator presses "acknowledge"
    Then the radio transmits "to ship, tc1 telephony, tc2 126 (none), working <working>, eos 122 (answer)"

    Examples:
      | id       | what                | key               | working |
      | accepted | an acceptance       | acknowledge       | another |
      | changed  | a change of channel | propose another   | usual   |
      | refused  | a refusal           | refuse 102 (busy) | usual   |

  @DSC-ANSWER-017 @clause:M.493-16/A4/3.2.1.1 @clause:M.493-16/A4/3.1.5 @covers:RN-9 @long @sweep
  Scenario: A repeated call is the same procedure, and its time runs on
    When the bench sends "safety call"
    And the bench waits 3 min
    And the bench sends "same"
    Then the radio shows "procedures 1, elapsed since bench 1 (the first call)"

  @DSC-ANSWER-018 @clause:M.493-16/A4/3.2.1.2 @covers:RN-8 @sweep
  Scenario: The acknowledgement that is sent again is that of the procedure in hand
    When the bench sends "safety call"
    And the bench sends "safety call: from other-ship, working another"
    And the operator presses "acknowledge"
    Then the radio transmits "to ship"
    When the operator presses "select other-ship"
    And the operator presses "acknowledge"
    Then the radio transmits "to other-ship"
    When the operator presses "select ship"
    And the operator presses "resend"
    Then the radio transmits "to ship, working usual, eos 122 (answer)"

  @DSC-MULTI-016 @clause:M.493-16/A4/3.4 @covers:MP-9
  Scenario Outline: A warning, with a way back, comes before <what> is ended
    When the bench sends "<call>"
    And the operator tries "<key>"
    And the bench lets the radio go on for 45 s
    Then the radio warns before "end"
    When the operator presses "back"
    Then the radio shows "procedures 1"
    And the radio warns before "end"
    When the operator presses "confirm"
    Then the radio shows "procedures 0"

    Examples:
      | id         | tags   | what                                    | call         | key         |
      | traffic    |        | the traffic after an accepted call      | routine call | acknowledge |
      | unanswered | @sweep | a call that awaits its answer           | routine call | silence     |
      | distress   | @sweep | a distress that nobody has acknowledged | alert        | silence     |

  @DSC-MULTI-017 @clause:M.493-16/A4/3.1.9 @covers:MP-6 @long @sweep
  Scenario: The timer of a procedure that was ended does not end the next
    Given the setting timeout is "5"
    When the bench sends "routine call"
    And the bench waits 4 min
    And the operator presses "end"
    And the bench sends "routine call: from other-ship"
    And the bench waits 3 min
    Then the radio shows "procedures 1, notices not timeout"
    When the bench waits 4 min
    Then the radio shows "procedures 0"

  @DSC-MULTI-018 @clause:M.493-16/A4/3.1.9 @covers:MP-6 @long @sweep
  Scenario: A call that nobody answers ends by its timer too
    Given the setting timeout is "5"
    When the operator sends "call: format 120 (individual), to ship, category 100 (routine), working usual"
    Then the radio transmits "to ship"
    When the bench waits 3 min
    Then the radio shows "procedures 1"
    When the bench waits 4 min
    Then the radio shows "procedures 0"

  @DSC-MULTI-019 @clause:M.493-16/A4/3.3.1 @covers:MP-3
  Scenario: Ending one procedure frees the reserve
    When the bench calls until the radio runs no more procedures
    And the operator presses "end"
    Then the radio shows "procedures at least 6, notices not full"

  @DSC-MULTI-020 @clause:M.493-16/A4/3.3.3 @covers:MP-4 @sweep
  Scenario: Ending the procedure in hand leaves those on hold as they were
    When the bench sends "safety call"
    And the bench sends "safety call: from other-ship, working another"
    And the bench sends "safety call: from coast"
    And the operator presses "select other-ship"
    And the operator presses "end"
    And the operator presses "select coast"
    Then the radio shows "procedures 2, active coast"
    When the operator presses "select ship"
    And the operator presses "acknowledge"
    Then the radio transmits "to ship, working usual, eos 122 (answer)"

  @DSC-GEN-013 @clause:M.493-16/A1/12.4 @clause:M.493-16/A1/13.4 @covers:GEN-2 @covers:AF-2 @switches-off
  Scenario: After a power cycle the radio has its identity, keeps it from the user, and works as before
    When the operator presses "power-off"
    And the bench waits 1 min
    And the operator presses "power-on"
    And the bench waits 30 s
    And the operator tries to set mmsi to "none"
    And the operator tries to set mmsi to "other-ship"
    And the bench sends "routine call"
    And the operator presses "acknowledge"
    Then the radio transmits "to ship, from radio, eos 122 (answer)"
    When the bench sends "alert"
    Then the radio shows "sound two-tone"
    Given the radio's position is "moved at 14:40"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert), from radio, position moved, time fix"

  @DSC-GEN-014 @clause:M.493-16/A1/5.2 @covers:AF-3 @option:groups @switches-off @sweep
  Scenario: After a power cycle the radio still knows the last of its groups
    When the operator presses "power-off"
    And the operator presses "power-on"
    And the bench waits 30 s
    And the bench sends "group call: to last-group"
    Then the radio receives the call

  @DSC-GEN-015 @clause:M.493-16/A1/12.4 @clause:M.493-16/A1/13.4 @covers:GEN-1 @needs-reset @sweep
  Scenario Outline: Without an MMSI the radio answers no test call, be it to <what>
    Given the setting auto-test is "on"
    And the setting service-mmsi is "none"
    When the bench sends "test call: to <to>"
    Then the radio transmits nothing
    Given the setting service-mmsi is "radio"
    Then the radio is heard to transmit

    Examples:
      | id      | what                     | to               |
      | earlier | the identity that it had | radio            |
      | zeros   | nine zeros               | [00 00 00 00 00] |

  @DSC-GEN-016 @clause:M.493-16/A1/7.1 @clause:M.493-16/A1/5.2 @covers:AF-2 @class:A,D,E @needs-reset @sweep
  Scenario Outline: Given the identity <id> by a service agent, the radio answers to it and to no other
    Given the setting auto-test is "on"
    And the setting service-mmsi is "<id>"
    When the bench sends "test call: to <id>"
    Then the radio transmits "to peer, from <id>"
    When the bench sends "test call: to radio"
    Then the radio transmits nothing
    Given the setting service-mmsi is "radio"

    Examples:
      | id        |
      | 200000000 |
      | 775999999 |
