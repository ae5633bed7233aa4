@edition:m493-16 @covers:GEN-4
Feature: Calls that a class must not be able to send
  Four rows of the automatic service on MF/HF are left out: the stations that may not send them may
  send another row with the very same symbols.

  Background:
    Given the radio's position is "home"
    And the radio is heard to transmit

  @DSC-FORBID-001
  Scenario Outline: The operator cannot send <id>
    Then the radio cannot send "<entered>"

    @band:vhf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, VHF
      | id        | tags                      | entered           |
      | vhf-alert | @class:coast @covers:CL-7 | alert: nature 101 |

    @band:hf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, MF/HF
      | id         | tags                      | entered           |
      | mfhf-alert | @class:coast @covers:CL-7 | alert: nature 101 |

    @band:vhf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, VHF
      | id                       | tags                                                | entered                                                                                                |
      | vhf-relay-individual     | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | relay-for: format 120, to peer, casualty casualty, nature 101, position near, time 14:25               |
      | vhf-relay-individual-mob | @class:A,D,H,coast @covers:CL-2 @covers:CL-7        | relay-for: format 120, to peer, casualty radio, nature 110, position near, time 14:25, mode 126        |
      | vhf-relay-group-mob      | @class:A,D,H,coast @covers:CL-2 @covers:CL-7        | relay-for: format 114, to other-group, casualty radio, nature 110, position near, time 14:25, mode 126 |
      | vhf-relay-area           | @class:A,D,H,coast,M @covers:CL-1                   | relay-for: format 102, area 40N 120E 10x15, casualty casualty, nature 101, position near, time 14:25   |
      | vhf-relay-all-ships      | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | relay-for: format 116, casualty casualty, nature 101, position near, time 14:25                        |

    @band:hf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, MF/HF
      | id                    | tags                          | entered                                                                                              |
      | mfhf-relay-individual | @class:E @covers:CL-4         | relay-for: format 120, to peer, casualty casualty, nature 101, position near, time 14:25             |
      | mfhf-relay-area       | @class:E @covers:CL-4         | relay-for: format 102, area 40N 120E 10x15, casualty casualty, nature 101, position near, time 14:25 |
      | mfhf-relay-all-ships  | @class:A,E,coast @covers:CL-1 | relay-for: format 116, casualty casualty, nature 101, position near, time 14:25                      |

    @band:vhf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, VHF
      | id                       | tags                                                                   | entered                                                      |
      | vhf-all-ships-rt-108     | @class:H,M @covers:CL-5 @covers:CL-6                                   | call: format 116, category 108, tc1 100, working 16          |
      | vhf-all-ships-rt-110     | @class:H,M @covers:CL-5 @covers:CL-6                                   | call: format 116, category 110, tc1 100, working 16          |
      | vhf-all-ships-duplex-108 | @class:A,D,H,coast,M @covers:CL-1                                      | call: format 116, category 108, tc1 101, working 16          |
      | vhf-all-ships-medical    | @class:D,H,coast,M @covers:CL-3 @covers:CL-5 @covers:CL-7 @covers:CL-6 | call: format 116, category 110, tc1 100, tc2 111, working 16 |
      | vhf-all-ships-neutral    | @class:D,H,coast,M @covers:CL-3 @covers:CL-5 @covers:CL-7 @covers:CL-6 | call: format 116, category 110, tc1 100, tc2 110, working 16 |

    @band:hf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, MF/HF
      | id                    | tags                          | entered                                               |
      | mfhf-all-ships-rt-108 | @class:A,E,coast @covers:CL-1 | call: format 116, category 108, tc1 109, working 2182 |
      | mfhf-all-ships-rt-110 | @class:A,E,coast @covers:CL-1 | call: format 116, category 110, tc1 109, working 2182 |

    @band:hf @clause:M.493-16/Table-A1-4.6
    Examples: Table A1-4.6, MF/HF
      | id                | tags                                     | entered                                                                             |
      | mfhf-area-fec-108 | @class:A,E @covers:CL-2                  | call: format 102, area 40N 120E 10x15, category 108, tc1 113, working 2142.5        |
      | mfhf-area-medical | @class:E,coast @covers:CL-4 @covers:CL-7 | call: format 102, area 40N 120E 10x15, category 110, tc1 109, tc2 111, working 2182 |
      | mfhf-area-neutral | @class:E,coast @covers:CL-4 @covers:CL-7 | call: format 102, area 40N 120E 10x15, category 110, tc1 109, tc2 110, working 2182 |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                      | tags                                                | entered                                                      |
      | vhf-priority-rt-108     | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | call: format 120, to ship, category 108, tc1 100, working 16 |
      | vhf-priority-rt-110     | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | call: format 120, to ship, category 110, tc1 100, working 16 |
      | vhf-priority-duplex-108 | @class:A,D,H,coast,M @covers:CL-1                   | call: format 120, to ship, category 108, tc1 101, working 16 |
      | vhf-position-request    | @class:M @covers:CL-6                               | call: format 120, to ship, category 108, tc1 121             |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                       | tags                                     | entered                                                            |
      | mfhf-priority-rt-108     | @class:E @covers:CL-4                    | call: format 120, to ship, category 108, tc1 109, working 2182     |
      | mfhf-priority-rt-110     | @class:E @covers:CL-4                    | call: format 120, to ship, category 110, tc1 109, working 2182     |
      | mfhf-priority-rt-pos-108 | @class:E,coast @covers:CL-4 @covers:CL-7 | call: format 120, to peer, category 108, tc1 109, working position |

    @band:vhf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, VHF
      | id               | tags                              | entered                                                             |
      | vhf-group-rt     | @class:M @covers:CL-6             | call: format 114, to other-group, category 100, tc1 100, working 72 |
      | vhf-group-duplex | @class:A,D,H,coast,M @covers:CL-1 | call: format 114, to other-group, category 100, tc1 101, working 26 |

    @band:hf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, MF/HF
      | id             | tags                  | entered                                                                 |
      | mfhf-group-fec | @class:E @covers:CL-4 | call: format 114, to other-group, category 100, tc1 113, working 2142.5 |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id                 | tags                                                | entered                                                      |
      | vhf-routine-rt     | @class:M @covers:CL-6                               | call: format 120, to ship, category 100, tc1 100, working 72 |
      | vhf-routine-duplex | @class:A,D,H,coast,M @covers:CL-1                   | call: format 120, to ship, category 100, tc1 101, working 26 |
      | vhf-routine-data   | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | call: format 120, to ship, category 100, tc1 106, working 72 |
      | vhf-poll           | @class:A,D,H,M @covers:CL-2 @covers:CL-6            | call: format 120, to ship, category 100, tc1 103             |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                                     | entered                                                            |
      | mfhf-routine-rt-pos       | @class:coast @covers:CL-7                | call: format 120, to peer, category 100, tc1 109, working position |
      | mfhf-routine-data-113     | @class:E @covers:CL-4                    | call: format 120, to ship, category 100, tc1 113, working 2142.5   |
      | mfhf-routine-data-pos-113 | @class:E,coast @covers:CL-4 @covers:CL-7 | call: format 120, to peer, category 100, tc1 113, working position |
      | mfhf-poll                 | @class:A,E @covers:CL-2                  | call: format 120, to ship, category 100, tc1 103                   |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                                     | entered                                                            |
      | mfhf-acs-rt-pos       | @class:coast @covers:CL-7                | call: format 120, to peer, category 106, tc1 109, working position |
      | mfhf-acs-data-113     | @class:E @covers:CL-4                    | call: format 120, to ship, category 106, tc1 113, working 2142.5   |
      | mfhf-acs-data-pos-113 | @class:E,coast @covers:CL-4 @covers:CL-7 | call: format 120, to peer, category 106, tc1 113, working position |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id                   | tags                                                    | entered                                                                                  |
      | vhf-auto-request-100 | @class:H,M @covers:CL-5 @covers:CL-6                    | call: format 123, to peer, category 100, tc1 100, working 26, number 0012345             |
      | vhf-auto-start-100   | @class:H,coast,M @covers:CL-5 @covers:CL-7 @covers:CL-6 | call: format 123, to peer, category 100, tc1 100, working 26, number 0012345, step start |
      | vhf-auto-end         | @class:H,M @covers:CL-5 @covers:CL-6                    | call: format 123, to peer, category 100, working 26, number 0012345, step end            |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                         | tags                      | entered                                                                            |
      | mfhf-auto-request-ship-109 | @class:coast @covers:CL-7 | call: format 123, to peer, category 100, tc1 109, working position, number 0012345 |

  @DSC-FORBID-002
  Scenario Outline: The radio cannot answer with <id>
    When the bench sends "<received>"
    And the operator tries "<key>"
    Then the radio does not transmit "<call>"

    @band:vhf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, VHF
      | id                     | tags                                                | received                    | key         | call                                       |
      | vhf-distress-ack       | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | alert                       | acknowledge | format 116, category 112, tc1 110, eos 127 |
      | vhf-distress-ack-epirb | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | alert: nature 112, mode 126 | acknowledge | format 116, category 112, tc1 110, eos 127 |
      | vhf-self-cancel        | @class:coast @covers:CL-7                           | alert                       | cancel all  | tc1 110, casualty radio                    |

    @band:hf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, MF/HF
      | id              | tags                               | received         | key         | call                                       |
      | mf-distress-ack | @class:E @covers:CL-4              | alert            | acknowledge | format 116, category 112, tc1 110, eos 127 |
      | mf-self-cancel  | @class:coast @covers:CL-7          | alert            | cancel all  | tc1 110, casualty radio                    |
      | hf-distress-ack | @class:A,E @covers:CL-2 @option:hf | alert: on 8414.5 | acknowledge | format 116, category 112, tc1 110, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, VHF
      | id                           | tags                                     | received                                                                                                                            | key         | call                                       |
      | vhf-relay-ack-individual     | @class:H,M @covers:CL-5 @covers:CL-6     | format 120, to radio, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 117 | acknowledge | format 120, category 112, tc1 112, eos 122 |
      | vhf-relay-ack-group-mob      | @class:H,M @covers:CL-5 @covers:CL-6     | format 114, to group, category 112, from device, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 127 | acknowledge | format 114, category 112, tc1 112, eos 122 |
      | vhf-relay-ack-individual-mob | @class:H,M @covers:CL-5 @covers:CL-6     | format 120, to radio, category 112, from device, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 117 | acknowledge | format 120, category 112, tc1 112, eos 122 |
      | vhf-relay-ack-all-ships      | @class:A,D,H,M @covers:CL-2 @covers:CL-6 | format 116, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127           | acknowledge | format 116, category 112, tc1 112, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, MF/HF
      | id                       | tags                    | received                                                                                                                                       | key         | call                                       |
      | mfhf-relay-ack-all-ships | @class:A,E @covers:CL-2 | format 102, area 40N 120E 10x15, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127 | acknowledge | format 116, category 112, tc1 112, eos 122 |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                      | tags                                     | received                                                                                                    | key         | call                                       |
      | vhf-priority-rt-ack-108 | @class:M @covers:CL-6                    | format 120, to radio, category 108, from ship, tc1 100, tc2 126, working 16, eos 117                        | acknowledge | format 120, category 108, tc1 100, eos 122 |
      | vhf-priority-unable-108 | @class:M @covers:CL-6                    | format 120, to radio, category 108, from ship, tc1 100, tc2 126, working 16, eos 117                        | refuse 100  | format 120, category 108, tc1 104, eos 122 |
      | vhf-position-ack        | @class:coast,M @covers:CL-7 @covers:CL-6 | format 120, to radio, category 108, from ship, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 | acknowledge | format 120, category 108, tc1 121, eos 122 |
      | vhf-test-ack            | @class:M @covers:CL-6                    | format 120, to radio, category 108, from ship, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 117 | acknowledge | format 120, category 108, tc1 118, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                | tags                      | received                                                                                                    | key         | call                                       |
      | mfhf-position-ack | @class:coast @covers:CL-7 | format 120, to radio, category 108, from ship, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 | acknowledge | format 120, category 108, tc1 121, eos 122 |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id                   | tags                                                | received                                                                                                    | key         | call                                       |
      | vhf-routine-rt-ack   | @class:M @covers:CL-6                               | format 120, to radio, category 100, from ship, tc1 100, tc2 126, working 72, eos 117                        | acknowledge | format 120, category 100, tc1 100, eos 122 |
      | vhf-routine-data-ack | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | format 120, to radio, category 100, from ship, tc1 106, tc2 126, working 72, eos 117                        | acknowledge | format 120, category 100, tc1 106, eos 122 |
      | vhf-routine-unable   | @class:M @covers:CL-6                               | format 120, to radio, category 100, from ship, tc1 100, tc2 126, working 72, eos 117                        | refuse 100  | format 120, category 100, tc1 104, eos 122 |
      | vhf-poll-ack         | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | format 120, to radio, category 100, from ship, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 | acknowledge | format 120, category 100, tc1 103, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                  | received                                                                                                    | key         | call                                       |
      | mfhf-routine-data-ack-113 | @class:E @covers:CL-4 | format 120, to radio, category 100, from ship, tc1 113, tc2 126, working 2142.5, eos 117                    | acknowledge | format 120, category 100, tc1 113, eos 122 |
      | mfhf-poll-ack             | @class:E @covers:CL-4 | format 120, to radio, category 100, from ship, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 | acknowledge | format 120, category 100, tc1 103, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                  | received                                                                                 | key         | call                                       |
      | mfhf-acs-data-ack-113 | @class:E @covers:CL-4 | format 120, to radio, category 106, from ship, tc1 113, tc2 120, working 2142.5, eos 117 | acknowledge | format 120, category 106, tc1 113, eos 122 |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id               | tags                                     | received                                                                                             | key         | call                                       |
      | vhf-auto-ack-100 | @class:H,M @covers:CL-5 @covers:CL-6     | format 123, to radio, category 100, from peer, tc1 100, tc2 126, working 26, number 0012345, eos 117 | acknowledge | format 123, category 100, tc1 100, eos 122 |
      | vhf-auto-unable  | @class:H,M @covers:CL-5 @covers:CL-6     | format 123, to radio, category 100, from peer, tc1 100, tc2 126, working 26, number 0012345, eos 117 | refuse 100  | format 123, category 100, tc1 104, eos 122 |
      | vhf-auto-end-ack | @class:A,D,H,M @covers:CL-2 @covers:CL-6 | format 123, to radio, category 100, from peer, tc1 105, tc2 126, working 26, number 0012345, eos 117 | acknowledge | format 123, category 100, tc1 105, eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                | tags                    | received                                                                                               | key         | call                                       |
      | mfhf-auto-end-ack | @class:A,E @covers:CL-2 | format 123, to radio, category 100, from peer, tc1 105, tc2 126, working 2048, number 0012345, eos 117 | acknowledge | format 123, category 100, tc1 105, eos 122 |

  # A coast station may end a call unasked, but then with end of sequence 127.
  @DSC-FORBID-003 @class:coast @covers:CL-7
  Scenario Outline: A coast station cannot send <id>, the ship's request to end a call
    When the operator tries to prepare "call: format 123, to peer, working <working>, number 0012345, step end"
    And the operator tries "send"
    Then the radio does not transmit "format 123, tc1 105, eos 117"

    Examples:
      | id            | tags                                       | working |
      | vhf-auto-end  | @band:vhf @clause:M.493-16/Table-A1-4.10.1 | 26      |
      | mfhf-auto-end | @band:hf @clause:M.493-16/Table-A1-4.10.2  | 2048    |

  @DSC-FORBID-004 @clause:M.493-16/A3/5.2 @covers:CL-1 @class:A,D,E,H
  Scenario Outline: The operator cannot send <what>, which is in no table
    Then the radio cannot send "call: <entered>"

    Examples:
      | id                | tags      | what                                | entered                                                            |
      | all-ships-routine | @band:vhf | a routine call to all ships         | format 116, category 100, working usual                            |
      | vhf-area          | @band:vhf | a safety call to an area on VHF     | format 102, area 40N 120E 10x15, category 108, working distress    |
      | area-routine      | @band:hf  | a routine call to an area           | format 102, area 40N 120E 10x15, category 100, working usual       |
      | group-urgency     |           | an urgency call to a group          | format 114, to other-group, category 110, working distress         |
      | bare-distress     |           | a distress call with no information | format 120, to ship, category 112, tc1 telephony, working distress |
      | routine-position  |           | a routine position request          | format 120, to ship, category 100, tc1 121                         |
