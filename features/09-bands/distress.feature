@edition:m493-16 @band:hf @option:hf @class:A,E @sweep
Feature: Distress on every band

  Background:
    Given the radio's position is "home"

  @DSC-BAND-001 @clause:M.493-16/A1/11.1 @clause:M.493-16/A1/11.4 @clause:M.493-16/A4/3.1.3 @covers:SD-6 @covers:SD-13 @covers:SD-17
  Scenario Outline: An attempt on <id> kHz is whole, its acknowledgement is heard, and the traffic goes to <voice> kHz
    When the operator sends "alert: method single, on <id>"
    Then the radio transmits "format 112 (alert), on <id>, position home, expansion home, expanded last"
    And it is sent 5 times without gaps
    And the call is well formed
    When the bench sends "answer"
    And the bench waits 30 s
    Then the radio shows "stage acknowledged, channel <voice>"

    Examples:
      | id      | voice |
      | 4207.5  | 4125  |
      | 6312    | 6215  |
      | 8414.5  | 8291  |
      | 12577   | 12290 |
      | 16804.5 | 16420 |

  @DSC-BAND-002 @clause:M.493-16/A4/3.1.3 @clause:M.493-16/A4/3.2.4.2 @clause:M.493-16/A4/3.2.4.4 @covers:SD-8 @covers:SC-5 @long
  Scenario Outline: An attempt on <id> kHz is repeated there, and cancelled there and on <voice> kHz
    When the operator sends "alert: method single, on <id>"
    Then the radio transmits "format 112 (alert)"
    And the radio transmits "format 112 (alert), on <id>" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s
    When the operator presses "cancel <id>"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio, on <id>"
    And the call is well formed
    And the radio shows "stage voice-cancel, channel <voice>"
    When the operator presses "confirm"
    Then the radio shows "stage cancelled, cancelled <id>"

    Examples:
      | id      | voice |
      | 4207.5  | 4125  |
      | 6312    | 6215  |
      | 8414.5  | 8291  |
      | 12577   | 12290 |
      | 16804.5 | 16420 |

  @DSC-BAND-003 @clause:M.493-16/A4/3.2.4.6 @covers:SD-12
  Scenario Outline: After an alert on <alert> kHz, the acknowledgement is heard on <id> kHz
    When the operator sends "alert: method single, on <alert>"
    Then the radio transmits "format 112 (alert)"
    When the bench sends "answer: on <id>"
    Then the radio shows "stage acknowledged"

    Examples:
      | id      | alert   |
      | 2187.5  | 8414.5  |
      | 4207.5  | 2187.5  |
      | 6312    | 16804.5 |
      | 8414.5  | 2187.5  |
      | 16804.5 | 4207.5  |

  @DSC-BAND-004 @clause:M.493-16/A1/11.1 @clause:M.493-16/A3/3.2.1 @covers:SD-7 @long
  Scenario: The bands that the operator chose for a multi-frequency attempt are kept for the repeat
    When the operator sends "alert: method multi, on 2187.5 4207.5 6312 8414.5 16804.5"
    Then the radio transmits "format 112 (alert)" on each of "2187.5 4207.5 6312 8414.5 16804.5"
    Given the radio's position is "moved at 14:40"
    Then the radio transmits "format 112 (alert), position moved, expansion moved, expanded all" on each of "2187.5 4207.5 6312 8414.5 16804.5" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s

  @DSC-BAND-005 @clause:M.493-16/A3/3.1 @clause:M.493-16/A4/3.2.4.5 @covers:SD-4 @covers:SC-6
  Scenario: After a distress on one frequency, the default attempt covers all six bands again, and so does its cancel
    When the operator sends "alert: method single, on 6312"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio, on 6312"
    When the operator presses "end"
    And the operator presses "distress"
    Then the radio transmits "format 112 (alert), expansion home, expanded all" on each of "2187.5 4207.5 6312 8414.5 12577 16804.5"
    And the call keeps the rules "dots"
    When the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio" on each of "2187.5 4207.5 6312 8414.5 12577 16804.5"

  @DSC-BAND-006 @clause:M.493-16/A4/3.2.4.4 @clause:M.493-16/A4/3.2.4.3 @covers:SC-6 @covers:SD-15 @long
  Scenario: A change of frequency holds for the repeats, and the cancel covers the earlier band too
    When the operator sends "alert: nature 105 (sinking), method single, on 4207.5"
    Then the radio transmits "format 112 (alert)"
    When the operator prepares "alert: nature 105 (sinking), method single, on 16804.5"
    And the operator presses "resend"
    Then the radio transmits "format 112 (alert), nature 105 (sinking), on 16804.5"
    And the radio transmits "format 112 (alert), on 16804.5" within 6 min
    When the operator presses "cancel all"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio" on each of "4207.5 16804.5"

  @DSC-BAND-007 @clause:M.493-16/A4/3.2.4.3 @covers:SD-15
  Scenario: The operator can change from one frequency to several
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator prepares "alert: method multi, on 2187.5 8414.5 12577"
    And the operator presses "resend"
    Then the radio transmits "format 112 (alert), expanded all" on each of "2187.5 8414.5 12577"

  @DSC-BAND-008 @clause:M.493-16/A4/3.2.4.4 @covers:SC-4 @covers:SC-6
  Scenario: A cancel in the middle of a multi-frequency attempt reaches every band that was used
    When the operator presses "distress"
    And the radio begins to transmit
    And the bench waits 14 s
    And the operator presses "cancel all"
    Then the radio cancels its alert wherever it went out

  @DSC-BAND-009 @clause:M.493-16/A1/12.12 @covers:SC-9 @switches-off
  Scenario: Switching off cancels on every band that was used
    When the operator sends "alert: method multi, on 2187.5 8414.5 12577"
    Then the radio transmits "format 112 (alert)" on each of "2187.5 8414.5 12577"
    When the operator presses "power-off"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio" on each of "2187.5 8414.5 12577"

  @DSC-BAND-010 @clause:M.493-16/A1/12.1.2 @clause:M.493-16/A4/3.1.3 @covers:AL-1 @covers:MP-7 @receive-only
  Scenario Outline: An alert on <id> kHz alarms, and the radio tunes to <voice> kHz
    When the bench sends "alert: on <id>, expansion near"
    Then the radio shows "sound two-tone"
    And the radio shows the call
    When the bench waits 30 s
    Then the radio shows "channel <voice>"

    Examples:
      | id      | tags                  | voice |
      | 4207.5  | @option:watch-4207.5  | 4125  |
      | 6312    | @option:watch-6312    | 6215  |
      | 8414.5  | @option:watch-8414.5  | 8291  |
      | 12577   | @option:watch-12577   | 12290 |
      | 16804.5 | @option:watch-16804.5 | 16420 |

  @DSC-BAND-011 @clause:M.493-16/A4/3.2.3.11 @clause:M.493-16/A4/2.8 @covers:RD-10 @covers:RD-2 @receive-only
  Scenario Outline: During a distress <id> kHz is watched, and an alert there is the same event
    When the bench sends "alert"
    And the operator presses "silence"
    And the bench sends "alert: on <id>, position moved, time 14:29"
    Then the radio shows "procedures 1, position moved, sound not two-tone"

    Examples:
      | id      |
      | 4207.5  |
      | 6312    |
      | 8414.5  |
      | 12577   |
      | 16804.5 |

  @DSC-BAND-012 @clause:M.493-16/A1/12.1.6 @covers:AL-5 @receive-only
  Scenario Outline: On <id> kHz too, an alert from beyond 500 NM is shown and does not alarm
    When the bench sends "alert: on <id>, position 43 36 N 129 04 E"
    Then the radio shows the call
    And the radio shows "sound not two-tone"

    Examples:
      | id      | tags                  |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 8414.5  | @option:watch-8414.5  |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  @DSC-BAND-013 @clause:M.493-16/A4/3.2.3.2 @covers:RD-10
  Scenario Outline: During a distress the operator can tune to <id> kHz
    When the bench sends "alert"
    And the bench waits 30 s
    And the operator presses "tune <id>"
    Then the radio shows "channel <id>"

    Examples:
      | id    |
      | 6215  |
      | 8291  |
      | 12290 |
      | 16420 |

  @DSC-BAND-014 @clause:M.493-16/A4/3.2.3.4 @covers:RD-8 @class:A
  Scenario Outline: An alert is relayed on <id> kHz, and the acknowledgement is heard there
    When the bench sends "alert"
    And the operator sends "relay: format 120 (individual), to coast, on <id>"
    Then the radio transmits "tc1 112 (relay), casualty casualty, position near, on <id>"
    And the call is well formed
    When the bench sends "answer"
    Then the radio receives the call

    Examples:
      | id      |
      | 4207.5  |
      | 6312    |
      | 8414.5  |
      | 12577   |
      | 16804.5 |

  @DSC-BAND-015 @clause:M.493-16/A4/3.2.3.4 @clause:M.493-16/Table-A1-4.4 @covers:RD-8
  Scenario Outline: A relay on <id> kHz is acknowledged there
    When the bench sends "individual relay: on <id>"
    And the operator presses "acknowledge"
    Then the radio transmits "to peer, tc1 112 (relay), casualty casualty, position near, eos 122 (answer), on <id>"
    And the call is well formed

    Examples:
      | id      | tags                  |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 8414.5  | @option:watch-8414.5  |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  @DSC-BAND-016 @clause:M.493-16/Table-A1-4.2 @covers:CL-2 @class:A
  Scenario Outline: A ship cannot acknowledge an alert on <id> kHz
    Given the radio is heard to transmit
    When the bench sends "alert: on <id>"
    And the operator tries "acknowledge"
    Then the radio does not transmit "tc1 110 (distress acknowledgement), on 4207.5 or 6312 or 8414.5 or 12577 or 16804.5"

    Examples:
      | id      | tags                  |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  @DSC-BAND-017 @clause:M.493-16/A4/3.2.3.5 @covers:RD-11 @option:watch-8414.5
  Scenario: Automatic tuning also stops with a relay acknowledgement to all ships
    When the bench sends "area relay: on 8414.5"
    And the bench waits 30 s
    And the bench sends "all-ships relay: on 8414.5, eos 122 (answer)"
    And the bench waits 30 s
    And the bench sends "alert: on 12577"
    And the bench waits 30 s
    Then the radio shows "channel 8291"

  @DSC-BAND-030 @clause:M.493-16/A4/3.2.3.4 @covers:RD-8 @class:A @option:watch-8414.5
  Scenario: A relay for which the operator chooses no frequency goes out on a distress frequency
    When the bench sends "alert: on 8414.5"
    And the operator sends "relay: format 120 (individual), to coast, on default", if the radio offers it
    Then the radio transmits "to coast, tc1 112 (relay), on distress"

  @DSC-BAND-031 @clause:M.493-16/A4/3.1.3 @covers:MP-7
  Scenario: After an attempt on several bands, the traffic goes to the band of the acknowledgement
    When the operator sends "alert: method multi, on 2187.5 8414.5 12577"
    Then the radio transmits "format 112 (alert)" on each of "2187.5 8414.5 12577 or more"
    When the bench sends "answer: on 8414.5"
    And the bench waits 30 s
    Then the radio shows "channel 8291"
