@edition:m493-16 @band:hf @option:hf @sweep
Feature: Other calls on every band

  Background:
    Given the radio's position is "home"

  @DSC-BAND-018 @clause:M.493-16/A4/3.1.3 @clause:M.493-16/Table-A1-4.7 @covers:AA-1 @class:A,E
  Scenario Outline: A test call and a position request on <id> kHz are answered there
    Given the setting auto-test is "on"
    And the setting auto-position is "on"
    When the bench sends "test call: on <id>"
    Then the radio transmits "to peer, tc1 118 (test), eos 122 (answer), on <id>"
    And the call is well formed
    When the bench sends "position request: on <id>"
    Then the radio transmits "to peer, position home, eos 122 (answer), on <id>"

    Examples:
      | id      | tags                  |
      | 2187.5  |                       |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 8414.5  | @option:watch-8414.5  |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  @DSC-BAND-019 @clause:M.493-16/A4/3.1.3 @clause:M.493-16/A4/2.27 @covers:RN-3 @covers:MP-7 @covers:GEN-8 @class:A,E
  Scenario Outline: An urgency call on <id> kHz is heard during speech, answered there, and moves the radio to <voice> kHz
    When the operator presses "voice usual"
    And the bench sends "urgency call: on <id>, working <voice>"
    Then the radio shows "sound urgency"
    When the operator presses "select ship"
    And the operator presses "acknowledge"
    Then the radio transmits "to ship, working <voice>, eos 122 (answer), on <id>"
    When the bench waits 30 s
    Then the radio shows "channel <voice>"
    When the operator presses "resend"
    Then the radio transmits "to ship, eos 122 (answer), on <id>"

    Examples:
      | id      | tags                  | voice |
      | 2187.5  |                       | 2182  |
      | 4207.5  | @option:watch-4207.5  | 4125  |
      | 6312    | @option:watch-6312    | 6215  |
      | 8414.5  | @option:watch-8414.5  | 8291  |
      | 12577   | @option:watch-12577   | 12290 |
      | 16804.5 | @option:watch-16804.5 | 16420 |

  @DSC-BAND-020 @clause:M.493-16/A4/3.1.3 @clause:M.493-16/A1/3.4 @covers:MP-7 @class:A,E
  Scenario Outline: A test call goes out on <id> kHz, and its answer is heard there
    When the operator sends "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test), on <id>"
    Then the radio transmits "to coast, tc1 118 (test), on <id>"
    And its dot pattern has "20" bits
    When the bench sends "answer"
    Then the radio receives the call

    Examples:
      | id      |
      | 4207.5  |
      | 6312    |
      | 8414.5  |
      | 12577   |
      | 16804.5 |

  @DSC-BAND-021 @clause:M.493-16/Table-A1-4.6 @clause:M.493-16/A1/3.4 @covers:TA-5 @class:A,E
  Scenario Outline: An urgency call to an area goes out on <id> kHz, for traffic on <voice> kHz
    When the operator sends "call: format 102 (area), range 500, category 110 (urgency), working <voice>, on <id>"
    Then the radio transmits "area 44N 118E 18x22, category 110 (urgency), working <voice>, on <id>"
    And its dot pattern has "200" bits

    Examples:
      | id      | voice |
      | 4207.5  | 4125  |
      | 6312    | 6215  |
      | 8414.5  | 8291  |
      | 12577   | 12290 |
      | 16804.5 | 16420 |

  @DSC-BAND-022 @clause:M.493-16/A3/5.4 @clause:M.493-16/A4/3.2.2.2 @covers:SN-5 @covers:SN-10 @class:A,E
  Scenario Outline: A call to a ship on <id> kHz suggests a frequency in that band, and is sent again there
    When the operator sends "call: to ship, on <id>", if the radio offers it
    Then the radio transmits "to ship, working inter-ship, on <id>"
    And its dot pattern has "200" bits
    When the operator presses "resend"
    Then the radio transmits "to ship, on <id>"

    Examples:
      | id      |
      | 4208    |
      | 6312.5  |
      | 8415    |
      | 12577.5 |
      | 16805   |
      | 18898.5 |
      | 22374.5 |
      | 25208.5 |

  # The pairs stand in the Radio Regulations, which were not available.
  @DSC-BAND-023 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @class:A,E @advisory
  Scenario Outline: After a call to a coast station on <id> kHz, the answer is heard on <coast> kHz
    When the operator sends "call: to coast, on <id>", if the radio offers it
    Then the radio transmits "to coast, on <id>"
    When the bench sends "answer: on <coast>, working <working>"
    Then the radio shows "stage acknowledged"

    Examples:
      | id      | coast  | working     |
      | 4208    | 4219.5 | 4357/4065   |
      | 6312.5  | 6331   | 6501/6200   |
      | 8415    | 8436.5 | 8719/8195   |
      | 12577.5 | 12657  | 13077/12230 |
      | 16805   | 16903  | 17242/16360 |

  @DSC-BAND-024 @clause:M.493-16/A3/5.4 @covers:SN-3 @class:A,E
  Scenario Outline: A routine call cannot propose the distress frequency <id> kHz
    Given the radio is heard to transmit
    Then the radio cannot send "call: format 120 (individual), to ship, category 100 (routine), working <id>, on <on>"

    Examples:
      | id    | on      |
      | 4125  | 4208    |
      | 6215  | 6312.5  |
      | 8291  | 8415    |
      | 12290 | 12577.5 |
      | 16420 | 16805   |

  @DSC-BAND-025 @clause:M.493-16/A4/3.1.8 @covers:CH-2 @covers:CH-3 @class:A,E
  Scenario Outline: A call waits until <id> kHz is free
    Given the bench has the ability carrier
    When the operator prepares "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test), on <id>"
    And the bench keeps the channel busy for 8 s
    And the operator presses "send"
    Then the radio transmits "to coast"
    And its "wait after the channel clears" is between 300 and 800 ms

    Examples:
      | id      |
      | 4207.5  |
      | 6312    |
      | 8414.5  |
      | 12577   |
      | 16804.5 |

  @DSC-BAND-026 @clause:M.493-16/A4/3.1.8 @covers:CH-2 @class:A,E
  Scenario: Traffic on another band holds no call back
    When the operator prepares "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test), on 8414.5"
    And the bench keeps 2187.5 kHz busy for 40 s
    And the operator presses "send"
    Then the radio transmits "to coast"
    And its "delay after the key" is between 0 and 35 s

  @DSC-BAND-027 @clause:M.493-16/A1/1.3.3 @covers:TA-4 @class:A,E,coast
  Scenario Outline: On <id> kHz the radio frequency is right within 10 Hz
    Given the bench has the ability iq
    When the operator sends "call: format 120 (individual), to peer, category 108 (safety), tc1 118 (test), on <id>"
    Then the radio transmits "tc1 118 (test), on <id>"
    And its "carrier error" is between -10 and 10 Hz

    Examples:
      | id      |
      | 4207.5  |
      | 6312    |
      | 8414.5  |
      | 12577   |
      | 16804.5 |

  @DSC-BAND-028 @clause:M.493-16/A1/1.3.3 @covers:TA-6 @class:A,E,coast @receive-only
  Scenario Outline: On <id> kHz a call is received 10 Hz high and 10 Hz low
    When the bench sends "safety call: on <id>" through "offset 10 Hz, rate 30 ppm"
    Then the radio receives the call
    When the bench sends "same: from other-ship" through "offset -10 Hz, rate -30 ppm"
    Then the radio receives the call

    Examples:
      | id      | tags                  |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 8414.5  | @option:watch-8414.5  |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  @DSC-BAND-029 @clause:M.493-16/Table-A1-4.2 @covers:TA-5 @class:coast
  Scenario Outline: A coast station acknowledges an alert that came on <id> kHz
    When the bench sends "alert: on <id>"
    And the operator presses "acknowledge"
    Then the radio transmits "tc1 110 (distress acknowledgement), casualty casualty, position near, time 14:25"
    And the call is well formed

    Examples:
      | id      | tags                  |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  # No radio need watch this frequency. The Radio Regulations, which were not available, say where in the band it answers.
  @DSC-BAND-032 @clause:M.493-16/A4/3.1.3 @covers:MP-7 @class:A,E
  Scenario: A routine call on 8415 kHz is answered in that band
    When the bench sends "routine call: on 8415, working 8294"
    Given the radio offers acknowledge
    When the operator presses "acknowledge"
    Then the radio transmits "to ship, eos 122 (answer), on 8415 or 8415.5 or 8416 or 8436.5 or 8437 or 8437.5"
