@edition:legacy @clause:legacy/2.5
Feature: Legacy edition: frequencies

  @DSC-OLD-FREQ-001 @covers:legacy-distress-frequencies @class:A,B
  Scenario: Left to itself, the radio sends an alert on distress frequencies only
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert), on distress"

  @DSC-OLD-FREQ-002 @covers:legacy-distress-frequencies @band:hf
  Scenario Outline: Distress traffic on <id> kHz is received, and relayed there
    When the bench sends "alert: on <id>"
    Then the radio receives the call
    When the operator sends "relay: format 116 (all ships), on <id>", if the radio offers it
    Then the radio transmits "tc1 112 (relay), on <id>"

    Examples:
      | id      | tags                  |
      | 2187.5  |                       |
      | 4207.5  | @option:watch-4207.5  |
      | 6312    | @option:watch-6312    |
      | 8414.5  | @option:watch-8414.5  |
      | 12577   | @option:watch-12577   |
      | 16804.5 | @option:watch-16804.5 |

  @DSC-OLD-FREQ-003 @covers:legacy-calling-frequencies
  Scenario Outline: Left to itself, the radio calls <what> on a frequency that may carry DSC
    When the operator sends "call: format 120 (individual), to <to>, category 100 (routine), tc1 telephony, working usual"
    Then the radio transmits "format 120 (individual), on <on>"

    Examples: §2.5(3) allows working frequencies too. For a ship, 2177 kHz is for calls to ships only
      | id        | tags                | what             | to    | on                      |
      | on-vhf    | @band:vhf           | a station on VHF | peer  | 156525                  |
      | a-ship    | @band:hf            | a ship           | ship  | permitted               |
      | the-coast | @band:hf @class:A,B | a coast station  | coast | permitted for the coast |

  # §2.5(4) ranks the pairs first, and does not demand them.
  @DSC-OLD-FREQ-004 @covers:legacy-paired-frequencies @band:hf @option:hf @class:A @advisory
  Scenario Outline: A ship answers a call on <coast> kHz on <id> kHz
    When the operator presses "voice <coast>"
    And the operator presses "end"
    And the bench sends "routine call: from coast, on <coast>"
    And the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer), on <id>"

    Examples:
      | id      | coast   |
      | 4208    | 4219.5  |
      | 6312.5  | 6331    |
      | 8415    | 8436.5  |
      | 12577.5 | 12657   |
      | 16805   | 16903   |
      | 18898.5 | 19703.5 |
      | 22374.5 | 22444   |
      | 25208.5 | 26121   |

  @DSC-OLD-FREQ-005 @covers:legacy-paired-frequencies @band:hf @option:hf @class:coast @advisory
  Scenario Outline: A coast station answers a call on <ship> kHz on <id> kHz
    When the bench sends "routine call: on <ship>"
    And the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer), on <id>"

    Examples:
      | id      | ship    |
      | 4219.5  | 4208    |
      | 6331    | 6312.5  |
      | 8436.5  | 8415    |
      | 12657   | 12577.5 |
      | 16903   | 16805   |
      | 19703.5 | 18898.5 |
      | 22444   | 22374.5 |
      | 26121   | 25208.5 |
