@edition:legacy
Feature: Legacy edition: signal and framing
  The text gives no tolerance for the rate, and no timers, receiver rules or alarm tones.

  @DSC-OLD-SIGNAL-001 @clause:legacy/Table-12 @clause:legacy/Table-4/note-2 @covers:legacy-4.2 @survey
  Scenario: The phasing sequence has six DX and eight RX characters
    When the operator sends an ordinary call
    Then its "DX phasing" characters are "125 125 125 125 125 125"
    And its "RX phasing" characters are "111 110 109 108 107 106 105 104"

  @DSC-OLD-SIGNAL-002 @clause:legacy/Table-12 @clause:legacy/Table-15
  Scenario Outline: Every character is sent again after <delay> ms
    When the operator sends an ordinary call
    Then its characters are repeated after <delay> ms
    And its "format" characters are "120 120 120 120"
    And the call keeps the rules "copies"

    Examples:
      | id  | tags      | delay |
      | vhf | @band:vhf | 33.3  |
      | hf  | @band:hf  | 400   |

  @DSC-OLD-SIGNAL-003 @clause:legacy/Table-4/note-12 @clause:legacy/Table-15 @covers:legacy-4.12
  Scenario: A call that wants an acknowledgement ends in 117, sent four times
    When the operator sends an ordinary call
    Then its "end of sequence" characters are "117 117 117 117"

  @DSC-OLD-SIGNAL-004 @clause:legacy/Table-4/note-13 @covers:legacy-4.13 @survey
  Scenario: The error-check character is the parity of the information characters
    When the operator sends "call: format 120 (individual), to random, category 100 (routine), tc1 telephony, working usual"
    Then the radio transmits "format 120 (individual)"
    And the call keeps the rules "ecc"

  @DSC-OLD-SIGNAL-005 @clause:legacy/Table-4/note-1 @covers:legacy-4.1
  Scenario Outline: A call to a <to> has <bits> dot bits on <band>
    When the operator sends "call: format 120 (individual), to <to>, category 100 (routine), tc1 telephony, working usual"
    Then the radio transmits "format 120 (individual)"
    And its dot pattern has "<bits>" bits

    Examples:
      | id       | tags                | band  | to    | bits |
      | vhf      | @band:vhf           | VHF   | ship  | 20   |
      | hf-ship  | @band:hf            | MF/HF | ship  | 200  |
      | hf-coast | @band:hf @class:A,B | MF/HF | coast | 20   |

  @DSC-OLD-SIGNAL-006 @clause:legacy/Table-4/note-1 @covers:legacy-4.1 @band:hf
  Scenario Outline: On MF/HF an acknowledgement to a <id> has <bits> dot bits
    When the bench sends "routine call: from <id>"
    And the operator presses "acknowledge"
    Then the radio transmits "to <id>, eos 122 (answer)"
    And its dot pattern has "<bits>" bits

    Examples: The text does not cover an acknowledgement to a ship
      | id    | tags       | bits      |
      | coast | @class:A,B | 20        |
      | ship  |            | 20 or 200 |

  @DSC-OLD-SIGNAL-007 @clause:legacy/2.3 @band:vhf @covers:legacy-signal @survey
  Scenario: The VHF tones are 1300 Hz and 2100 Hz, within 10 Hz
    When the operator sends an ordinary call
    Then its "Y tone" is between 1290 and 1310 Hz
    And its "B tone" is between 2090 and 2110 Hz

  @DSC-OLD-SIGNAL-008 @clause:legacy/2.3 @band:hf @covers:legacy-signal @survey
  Scenario: The MF/HF tones are centred on 1700 Hz, within 10 Hz
    When the operator sends an ordinary call
    Then its "centre" is between 1690 and 1710 Hz

  @DSC-OLD-SIGNAL-009 @clause:legacy/2.3 @band:vhf @covers:legacy-signal
  Scenario: The modulation index is 2.0, within 10 %
    Given the bench has the ability iq
    When the operator sends an ordinary call
    Then its "Y index" is between 1.8 and 2.2
    And its "B index" is between 1.8 and 2.2

  @DSC-OLD-SIGNAL-010 @clause:legacy/2.3 @advisory
  Scenario: The rate is within the 30 ppm of later editions
    When the operator sends an ordinary call
    Then its "rate error" is between -30 and 30 ppm

  @DSC-OLD-SIGNAL-011 @clause:legacy/2.3 @covers:legacy-signal @receive-only
  Scenario Outline: A call that is <offset> Hz off tune is received
    When the bench sends "alert" through "offset <offset> Hz"
    Then the radio receives the call

    Examples:
      | id   | offset |
      | high | 10     |
      | low  | -10    |

  @DSC-OLD-SIGNAL-012 @clause:legacy/2.3 @covers:legacy-signal @band:hf @receive-only
  Scenario: The receiver is at most 300 Hz wide: a weak call 400 Hz off tune is not received
    When the bench sends "alert" through "offset 400 Hz, noise 16 dB"
    Then the radio ignores the call
    When the bench sends "alert: from other-ship"
    Then the radio receives the call
