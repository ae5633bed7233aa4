@edition:m493-14 @covers:TA-5
Feature: The further calls of older editions, sent

  Background:
    Given the radio's position is "home"

  @DSC-EDITION-004
  Scenario Outline: The operator can send <what>
    When the operator sends "<entered>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:hf @clause:M.493-14/Table-A1-4.6
    Examples: MF/HF, table 4.6
      | id                | tags                             | what                                     | entered                                                                                         | call                                                                                                                                                        |
      | mfhf-area-fec-108 | @class:A,B @covers:mfhf-area-fec | a safety call to an area for FEC telex   | call: format 102 (area), range 500, category 108 (safety), tc1 113 (FEC telex), working 2174.5  | format 102 (area), area 44N 118E 18x22, category 108 (safety), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 127 (no answer wanted)  |
      | mfhf-area-fec-110 | @class:A,B @covers:mfhf-area-fec | an urgency call to an area for FEC telex | call: format 102 (area), range 500, category 110 (urgency), tc1 113 (FEC telex), working 2174.5 | format 102 (area), area 44N 118E 18x22, category 110 (urgency), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 127 (no answer wanted) |

    @band:hf @clause:M.493-14/Table-A1-4.7
    Examples: MF/HF, table 4.7
      | id                          | tags                                         | what                                          | entered                                                                                               | call                                                                                                                                               |
      | mfhf-priority-telex-113     | @class:A,B,coast @covers:mfhf-priority-telex | a safety call for FEC telex                   | call: format 120 (individual), to ship, category 108 (safety), tc1 113 (FEC telex), working 2174.5    | format 120 (individual), to ship, category 108 (safety), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 117 (answer wanted)  |
      | mfhf-priority-telex-115     | @class:A,B,coast @covers:mfhf-priority-telex | an urgency call for ARQ telex                 | call: format 120 (individual), to ship, category 110 (urgency), tc1 115 (ARQ telex), working 2174.5   | format 120 (individual), to ship, category 110 (urgency), from radio, tc1 115 (ARQ telex), tc2 126 (none), working 2174.5, eos 117 (answer wanted) |
      | mfhf-priority-telex-pos-113 | @class:A,B @covers:mfhf-priority-telex-pos   | a safety call for FEC telex with a position   | call: format 120 (individual), to peer, category 108 (safety), tc1 113 (FEC telex), working position  | format 120 (individual), to peer, category 108 (safety), from radio, tc1 113 (FEC telex), tc2 126 (none), position home, eos 117 (answer wanted)   |
      | mfhf-priority-telex-pos-115 | @class:A,B @covers:mfhf-priority-telex-pos   | an urgency call for ARQ telex with a position | call: format 120 (individual), to peer, category 110 (urgency), tc1 115 (ARQ telex), working position | format 120 (individual), to peer, category 110 (urgency), from radio, tc1 115 (ARQ telex), tc2 126 (none), position home, eos 117 (answer wanted)  |

  @DSC-EDITION-005
  Scenario Outline: Once it is enabled, the operator can send <what>
    Given the setting medical-neutral is "on"
    When the operator sends "call: format 102 (area), range 500, category 110 (urgency), tc1 113 (FEC telex), tc2 <tc2>, working 2174.5"
    Then the radio transmits "format 102 (area), area 44N 118E 18x22, category 110 (urgency), from radio, tc1 113 (FEC telex), tc2 <tc2>, working 2174.5, eos 127 (no answer wanted)"
    And the call is well formed

    @band:hf @clause:M.493-14/Table-A1-4.6
    Examples: MF/HF, table 4.6
      | id                    | tags                                 | what                                                | tc2           |
      | mfhf-area-medical-113 | @class:A,B @covers:mfhf-area-medical | a medical transport's call to an area for FEC telex | 111 (medical) |
      | mfhf-area-neutral-113 | @class:A,B @covers:mfhf-area-neutral | a neutral craft's call to an area for FEC telex     | 110 (neutral) |

  @DSC-EDITION-006
  Scenario Outline: The operator can relay <what>
    When the bench sends "<alert>"
    And the operator sends "relay: <address><area>"
    Then the radio transmits "<address>, category 112 (distress), from radio, tc1 112 (relay), casualty casualty, <rest>"
    And the call is well formed

    @band:vhf @clause:M.493-14/Table-A1-4.3
    Examples: VHF, table 4.3
      | id                         | tags                                                | what                            | alert                                      | address                          | area | rest                                                                                       |
      | vhf-relay-individual-epirb | @class:A,B,coast @covers:vhf-relay-individual-epirb | an EPIRB's alert to one station | alert: nature 112 (EPIRB), mode 126 (none) | format 120 (individual), to peer |      | nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 117 (answer wanted)    |
      | vhf-relay-all-ships-epirb  | @class:A,B,coast @covers:vhf-relay-all-ships-epirb  | an EPIRB's alert to all ships   | alert: nature 112 (EPIRB), mode 126 (none) | format 116 (all ships)           |      | nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 127 (no answer wanted) |

    @band:hf @clause:M.493-14/Table-A1-4.3
    Examples: MF/HF, table 4.3
      | id                        | tags                                               | what                                  | alert                       | address                          | area                  | rest                                                                                                                    |
      | mfhf-relay-individual-fec | @class:A,B,coast @covers:mfhf-relay-individual-fec | an alert for FEC telex to one station | alert: mode 113 (FEC telex) | format 120 (individual), to peer |                       | nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 117 (answer wanted)                         |
      | mfhf-relay-area-fec       | @class:A,B @covers:mfhf-relay-area-fec             | an alert for FEC telex to an area     | alert: mode 113 (FEC telex) | format 102 (area)                | , range 500           | nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted)                      |
      | mfhf-relay-area-fec-coast | @class:coast @covers:mfhf-relay-area-fec           | an alert for FEC telex to an area     | alert: mode 113 (FEC telex) | format 102 (area)                | , area 40N 120E 10x15 | area 40N 120E 10x15, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted) |

  @DSC-EDITION-007
  Scenario Outline: The operator can acknowledge <what>
    Given the setting auto-individual is "off"
    When the bench sends "<received>"
    And the operator presses "acknowledge"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:hf @clause:M.493-14/Table-A1-4.2
    Examples: MF/HF, table 4.2
      | id                  | tags                                                | what                         | received                               | call                                                                                                                                                                                                                   |
      | mf-distress-ack-fec | @class:A,B,coast @covers:mf-distress-ack-fec        | an alert for FEC telex on MF | alert: mode 113 (FEC telex)            | format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted) |
      | hf-distress-ack-fec | @class:coast @covers:hf-distress-ack-fec @option:hf | an alert for FEC telex on HF | alert: mode 113 (FEC telex), on 8414.5 | format 116 (all ships), category 112 (distress), from radio, tc1 110 (distress acknowledgement), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted) |

    @band:vhf @clause:M.493-14/Table-A1-4.4
    Examples: VHF, table 4.4
      | id                             | tags                                                    | what                          | received                                                                                                                                                                                           | call                                                                                                                                                                                        |
      | vhf-relay-ack-individual-epirb | @class:A,B,coast @covers:vhf-relay-ack-individual-epirb | an EPIRB relay to one station | format 120 (individual), to radio, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 117 (answer wanted) | format 120 (individual), to peer, category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 122 (answer) |
      | vhf-relay-ack-all-ships-epirb  | @class:coast @covers:vhf-relay-ack-all-ships-epirb      | an EPIRB relay to all ships   | format 116 (all ships), category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 127 (no answer wanted)         | format 116 (all ships), category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 122 (answer)           |

    @band:hf @clause:M.493-14/Table-A1-4.4
    Examples: MF/HF, table 4.4
      | id                            | tags                                                   | what                                 | received                                                                                                                                                                                                           | call                                                                                                                                                                                                |
      | mfhf-relay-ack-individual-fec | @class:A,B,coast @covers:mfhf-relay-ack-individual-fec | a relay for FEC telex to one station | format 120 (individual), to radio, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 117 (answer wanted)         | format 120 (individual), to peer, category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 122 (answer) |
      | mfhf-relay-ack-all-ships-fec  | @class:coast @covers:mfhf-relay-ack-all-ships-fec      | a relay for FEC telex to an area     | format 102 (area), area 40N 120E 10x15, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted) | format 116 (all ships), category 112 (distress), from radio, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 122 (answer)           |

    @band:hf @clause:M.493-14/Table-A1-4.7
    Examples: MF/HF, table 4.7
      | id                          | tags                                             | what                          | received                                                                                                                                           | call                                                                                                                                        |
      | mfhf-priority-telex-ack-113 | @class:A,B,coast @covers:mfhf-priority-telex-ack | a safety call for FEC telex   | format 120 (individual), to radio, category 108 (safety), from ship, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 117 (answer wanted)  | format 120 (individual), to ship, category 108 (safety), from radio, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 122 (answer)  |
      | mfhf-priority-telex-ack-115 | @class:A,B,coast @covers:mfhf-priority-telex-ack | an urgency call for ARQ telex | format 120 (individual), to radio, category 110 (urgency), from ship, tc1 115 (ARQ telex), tc2 126 (none), working 2174.5, eos 117 (answer wanted) | format 120 (individual), to ship, category 110 (urgency), from radio, tc1 115 (ARQ telex), tc2 126 (none), working 2174.5, eos 122 (answer) |

  @DSC-EDITION-008 @clause:M.493-14/Table-A1-4.1 @clause:M.493-14/A3/3.2 @covers:mfhf-alert-fec @covers:SD-5 @band:hf @class:A,B
  Scenario: The operator can send an alert that asks for FEC telex
    When the operator sends "alert: nature 101 (flooding), mode 113 (FEC telex)"
    Then the radio transmits "format 112 (alert), from radio, nature 101 (flooding), position home, time fix, mode 113 (FEC telex), eos 127 (no answer wanted)"
    And the call is well formed

  # The row of the cancel prints 109, and its footnote has it copy the alert. Either passes.
  @DSC-EDITION-009 @clause:M.493-14/A1/8.6 @covers:SC-2 @band:hf @class:A,B
  Scenario: An alert that asks for FEC telex can be cancelled
    When the operator sends "alert: mode 113 (FEC telex)"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio goes on to transmit "format 116 (all ships), tc1 110 (distress acknowledgement), casualty radio" within 1 min
    And the call has "mode 113 (FEC telex) or 109 (J3E)"
    And the call is well formed
