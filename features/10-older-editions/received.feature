@edition:m493-14 @covers:TA-6
Feature: The further calls of older editions, received

  Background:
    Given the radio's position is "home"

  @DSC-EDITION-001 @receive-only
  Scenario Outline: The radio receives <what>
    When the bench sends "<call>"
    Then the radio receives the call

    @band:vhf @clause:M.493-14/Table-A1-4.1
    Examples: VHF, table 4.1
      | id              | tags                                         | what             | call                                                                                                                          |
      | vhf-alert-epirb | @class:A,B,D,H,coast @covers:vhf-alert-epirb | an EPIRB's alert | format 112 (alert), from casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 127 (no answer wanted) |

    @band:hf @clause:M.493-14/Table-A1-4.1
    Examples: MF/HF, table 4.1
      | id             | tags                                      | what                             | call                                                                                                                                  |
      | mfhf-alert-fec | @class:A,B,E,coast @covers:mfhf-alert-fec | an alert that asks for FEC telex | format 112 (alert), from casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted) |

    @band:hf @clause:M.493-14/Table-A1-4.2
    Examples: MF/HF, table 4.2
      | id                  | tags                                                    | what                                           | call                                                                                                                                                                                                                              |
      | mf-distress-ack-fec | @class:A,B,E,coast @covers:mf-distress-ack-fec          | a distress acknowledgement for FEC telex on MF | format 116 (all ships), category 112 (distress), from coast, tc1 110 (distress acknowledgement), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted)            |
      | hf-distress-ack-fec | @class:A,E,coast @covers:hf-distress-ack-fec @option:hf | a distress acknowledgement for FEC telex on HF | format 116 (all ships), category 112 (distress), from coast, tc1 110 (distress acknowledgement), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted), on 8414.5 |

    @band:vhf @clause:M.493-14/Table-A1-4.3
    Examples: VHF, table 4.3
      | id                         | tags                                                  | what                                       | call                                                                                                                                                                                                       |
      | vhf-relay-individual-epirb | @class:A,B,D,coast @covers:vhf-relay-individual-epirb | a relay of an EPIRB's alert to one station | format 120 (individual), to radio, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 117 (answer wanted)         |
      | vhf-relay-area-epirb       | @class:A,B,D,coast @covers:vhf-relay-area-epirb       | a relay of an EPIRB's alert to an area     | format 102 (area), area 40N 120E 10x15, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 127 (no answer wanted) |
      | vhf-relay-all-ships-epirb  | @class:A,B,D,coast @covers:vhf-relay-all-ships-epirb  | a relay of an EPIRB's alert to all ships   | format 116 (all ships), category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 127 (no answer wanted)                 |

    @band:hf @clause:M.493-14/Table-A1-4.3
    Examples: MF/HF, table 4.3
      | id                        | tags                                                 | what                                 | call                                                                                                                                                                                                               |
      | mfhf-relay-individual-fec | @class:A,B,E,coast @covers:mfhf-relay-individual-fec | a relay for FEC telex to one station | format 120 (individual), to radio, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 117 (answer wanted)         |
      | mfhf-relay-area-fec       | @class:A,B,E,coast @covers:mfhf-relay-area-fec       | a relay for FEC telex to an area     | format 102 (area), area 40N 120E 10x15, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted) |
      | mfhf-relay-all-ships-fec  | @class:A,B,E,coast @covers:mfhf-relay-all-ships-fec  | a relay for FEC telex to all ships   | format 116 (all ships), category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 127 (no answer wanted)                 |

    @band:vhf @clause:M.493-14/Table-A1-4.4
    Examples: VHF, table 4.4
      | id                                     | tags                                                     | what                                                   | call                                                                                                                                                                                        |
      | vhf-relay-ack-individual-epirb-unasked | @class:D @covers:vhf-relay-ack-individual-epirb          | an EPIRB relay acknowledgement that it did not ask for | format 120 (individual), to radio, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 122 (answer) |
      | vhf-relay-ack-all-ships-epirb          | @class:A,B,D,coast @covers:vhf-relay-ack-all-ships-epirb | an EPIRB relay acknowledgement to all ships            | format 116 (all ships), category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 112 (EPIRB), position near, time 14:25, mode 126 (none), eos 122 (answer)            |

    @band:hf @clause:M.493-14/Table-A1-4.4
    Examples: MF/HF, table 4.4
      | id                                    | tags                                                    | what                                                          | call                                                                                                                                                                                                          |
      | mfhf-relay-ack-individual-fec-unasked | @class:E @covers:mfhf-relay-ack-individual-fec          | a relay acknowledgement for FEC telex that it did not ask for | format 120 (individual), to radio, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 122 (answer), dots 200 |
      | mfhf-relay-ack-all-ships-fec          | @class:A,B,E,coast @covers:mfhf-relay-ack-all-ships-fec | a relay acknowledgement for FEC telex to all ships            | format 116 (all ships), category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 113 (FEC telex), eos 122 (answer)                      |

    @band:hf @clause:M.493-14/Table-A1-4.5
    Examples: MF/HF, table 4.5
      | id                     | tags                                    | what                                       | call                                                                                                                                       |
      | mfhf-all-ships-fec-108 | @class:coast @covers:mfhf-all-ships-fec | a safety call to all ships for FEC telex   | format 116 (all ships), category 108 (safety), from ship, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 127 (no answer wanted)  |
      | mfhf-all-ships-fec-110 | @class:coast @covers:mfhf-all-ships-fec | an urgency call to all ships for FEC telex | format 116 (all ships), category 110 (urgency), from ship, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 127 (no answer wanted) |

    @band:hf @clause:M.493-14/Table-A1-4.6
    Examples: MF/HF, table 4.6
      | id                    | tags                                       | what                                                | call                                                                                                                                                          |
      | mfhf-area-fec-108     | @class:coast @covers:mfhf-area-fec         | a safety call to an area for FEC telex              | format 102 (area), area 40N 120E 10x15, category 108 (safety), from ship, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 127 (no answer wanted)     |
      | mfhf-area-fec-110     | @class:coast @covers:mfhf-area-fec         | an urgency call to an area for FEC telex            | format 102 (area), area 40N 120E 10x15, category 110 (urgency), from ship, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 127 (no answer wanted)    |
      | mfhf-area-medical-113 | @class:A,B,coast @covers:mfhf-area-medical | a medical transport's call to an area for FEC telex | format 102 (area), area 40N 120E 10x15, category 110 (urgency), from ship, tc1 113 (FEC telex), tc2 111 (medical), working 2174.5, eos 127 (no answer wanted) |
      | mfhf-area-neutral-113 | @class:A,B,coast @covers:mfhf-area-neutral | a neutral craft's call to an area for FEC telex     | format 102 (area), area 40N 120E 10x15, category 110 (urgency), from ship, tc1 113 (FEC telex), tc2 110 (neutral), working 2174.5, eos 127 (no answer wanted) |

    @band:hf @clause:M.493-14/Table-A1-4.7
    Examples: MF/HF, table 4.7
      | id                          | tags                                         | what                                          | call                                                                                                                                               |
      | mfhf-priority-telex-113     | @class:A,B,coast @covers:mfhf-priority-telex | a safety call for FEC telex                   | format 120 (individual), to radio, category 108 (safety), from peer, tc1 113 (FEC telex), tc2 126 (none), working 2174.5, eos 117 (answer wanted)  |
      | mfhf-priority-telex-115     | @class:A,B,coast @covers:mfhf-priority-telex | an urgency call for ARQ telex                 | format 120 (individual), to radio, category 110 (urgency), from peer, tc1 115 (ARQ telex), tc2 126 (none), working 2174.5, eos 117 (answer wanted) |
      | mfhf-priority-telex-pos-113 | @class:coast @covers:mfhf-priority-telex-pos | a safety call for FEC telex with a position   | format 120 (individual), to radio, category 108 (safety), from ship, tc1 113 (FEC telex), tc2 126 (none), position near, eos 117 (answer wanted)   |
      | mfhf-priority-telex-pos-115 | @class:coast @covers:mfhf-priority-telex-pos | an urgency call for ARQ telex with a position | format 120 (individual), to radio, category 110 (urgency), from ship, tc1 115 (ARQ telex), tc2 126 (none), position near, eos 117 (answer wanted)  |

  @DSC-EDITION-002
  Scenario Outline: Having relayed, the radio receives <what>
    When the bench sends "<alert>"
    And the operator sends "relay: format 120 (individual), to peer"
    Then the radio transmits "tc1 112 (relay)"
    When the bench sends "answer"
    Then the radio receives the call

    @band:vhf @clause:M.493-14/Table-A1-4.4
    Examples: VHF, table 4.4
      | id                             | tags                                                    | what                                  | alert                                      |
      | vhf-relay-ack-individual-epirb | @class:A,B,coast @covers:vhf-relay-ack-individual-epirb | the acknowledgement of an EPIRB relay | alert: nature 112 (EPIRB), mode 126 (none) |

    @band:hf @clause:M.493-14/Table-A1-4.4
    Examples: MF/HF, table 4.4
      | id                            | tags                                                   | what                                         | alert                       |
      | mfhf-relay-ack-individual-fec | @class:A,B,coast @covers:mfhf-relay-ack-individual-fec | the acknowledgement of a relay for FEC telex | alert: mode 113 (FEC telex) |

  @DSC-EDITION-003
  Scenario Outline: Having called, the radio receives <what>
    When the operator sends "<entered>"
    Then the radio transmits "to ship"
    When the bench sends "answer"
    Then the radio receives the call

    @band:hf @clause:M.493-14/Table-A1-4.7
    Examples: MF/HF, table 4.7
      | id                          | tags                                             | what                                            | entered                                                                                             |
      | mfhf-priority-telex-ack-113 | @class:A,B,coast @covers:mfhf-priority-telex-ack | the acceptance of a safety call for FEC telex   | call: format 120 (individual), to ship, category 108 (safety), tc1 113 (FEC telex), working 2174.5  |
      | mfhf-priority-telex-ack-115 | @class:A,B,coast @covers:mfhf-priority-telex-ack | the acceptance of an urgency call for ARQ telex | call: format 120 (individual), to ship, category 110 (urgency), tc1 115 (ARQ telex), working 2174.5 |
