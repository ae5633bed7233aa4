@edition:m493-16 @covers:TA-5
Feature: Every acknowledgement of the tables, sent

  Background:
    Given the radio's position is "home"

  @DSC-TX-004
  Scenario Outline: The operator can answer with <id>
    When the bench sends "<received>"
    And the operator presses "<key>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, VHF
      | id               | tags                                    | received | key         | call                                                                                                                       |
      | vhf-distress-ack | @class:A,coast @covers:vhf-distress-ack | alert    | acknowledge | format 116, category 112, from radio, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127 |

    @band:hf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, MF/HF
      | id              | tags                                            | received         | key         | call                                                                                                                       |
      | mf-distress-ack | @class:A,coast @covers:mf-distress-ack          | alert            | acknowledge | format 116, category 112, from radio, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127 |
      | hf-distress-ack | @class:coast @covers:hf-distress-ack @option:hf | alert: on 8414.5 | acknowledge | format 116, category 112, from radio, tc1 110, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127 |

    @band:vhf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, VHF
      | id                           | tags                                                            | received                                                                                                                            | key         | call                                                                                                                                |
      | vhf-relay-ack-individual     | @class:A,D,coast @covers:vhf-relay-ack-individual               | format 120, to radio, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 117 | acknowledge | format 120, to peer, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 122 |
      | vhf-relay-ack-group-mob      | @class:A,D,coast @covers:vhf-relay-ack-group-mob @option:groups | format 114, to group, category 112, from device, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 127 | acknowledge | format 114, to group, category 112, from radio, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 122  |
      | vhf-relay-ack-individual-mob | @class:A,D,coast @covers:vhf-relay-ack-individual-mob           | format 120, to radio, category 112, from device, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 117 | acknowledge | format 120, to device, category 112, from radio, tc1 112, casualty device, nature 110, position near, time 14:25, mode 126, eos 122 |
      | vhf-relay-ack-all-ships      | @class:coast @covers:vhf-relay-ack-all-ships                    | format 116, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 127           | acknowledge | format 116, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 100, eos 122          |

    @band:hf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, MF/HF
      | id                        | tags                                               | received                                                                                                                                       | key         | call                                                                                                                                |
      | mfhf-relay-ack-individual | @class:A,E,coast @covers:mfhf-relay-ack-individual | format 120, to radio, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 117            | acknowledge | format 120, to peer, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 122 |
      | mfhf-relay-ack-all-ships  | @class:coast @covers:mfhf-relay-ack-all-ships      | format 102, area 40N 120E 10x15, category 112, from peer, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 127 | acknowledge | format 116, category 112, from radio, tc1 112, casualty casualty, nature 101, position near, time 14:25, mode 109, eos 122          |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                      | tags                                           | received                                                                             | key         | call                                                                                 |
      | vhf-priority-rt-ack-108 | @class:A,D,H,coast @covers:vhf-priority-rt-ack | format 120, to radio, category 108, from ship, tc1 100, tc2 126, working 16, eos 117 | acknowledge | format 120, to ship, category 108, from radio, tc1 100, tc2 126, working 16, eos 122 |
      | vhf-priority-rt-ack-110 | @class:A,D,H,coast @covers:vhf-priority-rt-ack | format 120, to radio, category 110, from ship, tc1 100, tc2 126, working 16, eos 117 | acknowledge | format 120, to ship, category 110, from radio, tc1 100, tc2 126, working 16, eos 122 |
      | vhf-priority-unable-108 | @class:A,D,H,coast @covers:vhf-priority-unable | format 120, to radio, category 108, from ship, tc1 100, tc2 126, working 16, eos 117 | refuse 100  | format 120, to ship, category 108, from radio, tc1 104, tc2 100, eos 122             |
      | vhf-priority-unable-110 | @class:A,D,H,coast @covers:vhf-priority-unable | format 120, to radio, category 110, from ship, tc1 100, tc2 126, working 16, eos 117 | refuse 100  | format 120, to ship, category 110, from radio, tc1 104, tc2 100, eos 122             |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                       | tags                                          | received                                                                               | key         | call                                                                                   |
      | mfhf-priority-rt-ack-108 | @class:A,E,coast @covers:mfhf-priority-rt-ack | format 120, to radio, category 108, from ship, tc1 109, tc2 126, working 2182, eos 117 | acknowledge | format 120, to ship, category 108, from radio, tc1 109, tc2 126, working 2182, eos 122 |
      | mfhf-priority-rt-ack-110 | @class:A,E,coast @covers:mfhf-priority-rt-ack | format 120, to radio, category 110, from ship, tc1 109, tc2 126, working 2182, eos 117 | acknowledge | format 120, to ship, category 110, from radio, tc1 109, tc2 126, working 2182, eos 122 |
      | mfhf-priority-unable-108 | @class:A,E,coast @covers:mfhf-priority-unable | format 120, to radio, category 108, from ship, tc1 109, tc2 126, working 2182, eos 117 | refuse 100  | format 120, to ship, category 108, from radio, tc1 104, tc2 100, eos 122               |
      | mfhf-priority-unable-110 | @class:A,E,coast @covers:mfhf-priority-unable | format 120, to radio, category 110, from ship, tc1 109, tc2 126, working 2182, eos 117 | refuse 100  | format 120, to ship, category 110, from radio, tc1 104, tc2 100, eos 122               |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id                   | tags                                          | received                                                                             | key         | call                                                                                 |
      | vhf-routine-rt-ack   | @class:A,D,H,coast @covers:vhf-routine-rt-ack | format 120, to radio, category 100, from ship, tc1 100, tc2 126, working 72, eos 117 | acknowledge | format 120, to ship, category 100, from radio, tc1 100, tc2 126, working 72, eos 122 |
      | vhf-routine-data-ack | @class:A,coast @covers:vhf-routine-data-ack   | format 120, to radio, category 100, from ship, tc1 106, tc2 126, working 72, eos 117 | acknowledge | format 120, to ship, category 100, from radio, tc1 106, tc2 126, working 72, eos 122 |
      | vhf-routine-unable   | @class:A,D,H,coast @covers:vhf-routine-unable | format 120, to radio, category 100, from ship, tc1 100, tc2 126, working 72, eos 117 | refuse 100  | format 120, to ship, category 100, from radio, tc1 104, tc2 100, eos 122             |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                                         | received                                                                                 | key         | call                                                                                     |
      | mfhf-routine-rt-ack       | @class:A,E,coast @covers:mfhf-routine-rt-ack | format 120, to radio, category 100, from ship, tc1 109, tc2 126, working 2048, eos 117   | acknowledge | format 120, to ship, category 100, from radio, tc1 109, tc2 126, working 2048, eos 122   |
      | mfhf-routine-data-ack-113 | @class:A,coast @covers:mfhf-routine-data-ack | format 120, to radio, category 100, from ship, tc1 113, tc2 126, working 2142.5, eos 117 | acknowledge | format 120, to ship, category 100, from radio, tc1 113, tc2 126, working 2142.5, eos 122 |
      | mfhf-routine-data-ack-115 | @class:A,coast @covers:mfhf-routine-data-ack | format 120, to radio, category 100, from ship, tc1 115, tc2 126, working 2142.5, eos 117 | acknowledge | format 120, to ship, category 100, from radio, tc1 115, tc2 126, working 2142.5, eos 122 |
      | mfhf-routine-data-ack-106 | @class:A,coast @covers:mfhf-routine-data-ack | format 120, to radio, category 100, from ship, tc1 106, tc2 126, working 2142.5, eos 117 | acknowledge | format 120, to ship, category 100, from radio, tc1 106, tc2 126, working 2142.5, eos 122 |
      | mfhf-routine-unable       | @class:A,E,coast @covers:mfhf-routine-unable | format 120, to radio, category 100, from ship, tc1 109, tc2 126, working 2048, eos 117   | refuse 100  | format 120, to ship, category 100, from radio, tc1 104, tc2 100, eos 122                 |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                                     | received                                                                                 | key         | call                                                                                     |
      | mfhf-acs-rt-ack       | @class:A,E,coast @covers:mfhf-acs-rt-ack | format 120, to radio, category 106, from ship, tc1 109, tc2 120, working 2048, eos 117   | acknowledge | format 120, to ship, category 106, from radio, tc1 109, tc2 126, working 2048, eos 122   |
      | mfhf-acs-data-ack-113 | @class:A,coast @covers:mfhf-acs-data-ack | format 120, to radio, category 106, from ship, tc1 113, tc2 120, working 2142.5, eos 117 | acknowledge | format 120, to ship, category 106, from radio, tc1 113, tc2 126, working 2142.5, eos 122 |
      | mfhf-acs-data-ack-115 | @class:A,coast @covers:mfhf-acs-data-ack | format 120, to radio, category 106, from ship, tc1 115, tc2 120, working 2142.5, eos 117 | acknowledge | format 120, to ship, category 106, from radio, tc1 115, tc2 126, working 2142.5, eos 122 |
      | mfhf-acs-data-ack-106 | @class:A,coast @covers:mfhf-acs-data-ack | format 120, to radio, category 106, from ship, tc1 106, tc2 120, working 2142.5, eos 117 | acknowledge | format 120, to ship, category 106, from radio, tc1 106, tc2 126, working 2142.5, eos 122 |
      | mfhf-acs-unable       | @class:A,E,coast @covers:mfhf-acs-unable | format 120, to radio, category 106, from ship, tc1 109, tc2 120, working 2048, eos 117   | refuse 100  | format 120, to ship, category 106, from radio, tc1 104, tc2 100, eos 122                 |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id               | tags                                                               | received                                                                                             | key         | call                                                                                                        |
      | vhf-auto-ack-100 | @class:A,D,coast @covers:vhf-auto-ack @option:automatic-service    | format 123, to radio, category 100, from peer, tc1 100, tc2 126, working 26, number 0012345, eos 117 | acknowledge | format 123, to peer, category 100, from radio, tc1 100, tc2 126, working 26, number 0012345, eos 122        |
      | vhf-auto-ack-101 | @class:A,D,coast @covers:vhf-auto-ack @option:automatic-service    | format 123, to radio, category 100, from peer, tc1 101, tc2 126, working 26, number 0012345, eos 117 | acknowledge | format 123, to peer, category 100, from radio, tc1 100 or 101, tc2 126, working 26, number 0012345, eos 122 |
      | vhf-auto-ack-106 | @class:A,D,coast @covers:vhf-auto-ack @option:automatic-service    | format 123, to radio, category 100, from peer, tc1 106, tc2 126, working 26, number 0012345, eos 117 | acknowledge | format 123, to peer, category 100, from radio, tc1 106, tc2 126, working 26, number 0012345, eos 122        |
      | vhf-auto-unable  | @class:A,D,coast @covers:vhf-auto-unable @option:automatic-service | format 123, to radio, category 100, from peer, tc1 100, tc2 126, working 26, number 0012345, eos 117 | refuse 100  | format 123, to peer, category 100, from radio, tc1 104, tc2 100, number 0012345, eos 122                    |
      | vhf-auto-end-ack | @class:coast @covers:vhf-auto-end-ack @option:automatic-service    | format 123, to radio, category 100, from peer, tc1 105, tc2 126, working 26, number 0012345, eos 117 | acknowledge | format 123, to peer, category 100, from radio, tc1 105, tc2 126, number 0012345, eos 122                    |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                          | tags                                                                   | received                                                                                               | key          | call                                                                                                   |
      | mfhf-auto-ack-109           | @class:A,E,coast @covers:mfhf-auto-ack @option:automatic-service       | format 123, to radio, category 100, from peer, tc1 109, tc2 126, working 2048, number 0012345, eos 117 | acknowledge  | format 123, to peer, category 100, from radio, tc1 109, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-ack-113           | @class:A,E,coast @covers:mfhf-auto-ack @option:automatic-service       | format 123, to radio, category 100, from peer, tc1 113, tc2 126, working 2048, number 0012345, eos 117 | acknowledge  | format 123, to peer, category 100, from radio, tc1 113, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-ack-115           | @class:A,E,coast @covers:mfhf-auto-ack @option:automatic-service       | format 123, to radio, category 100, from peer, tc1 115, tc2 126, working 2048, number 0012345, eos 117 | acknowledge  | format 123, to peer, category 100, from radio, tc1 115, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-ack-new-freq-109  | @class:coast @covers:mfhf-auto-ack-new-freq @option:automatic-service  | format 123, to radio, category 100, from peer, tc1 109, tc2 126, working 2048, number 0012345, eos 117 | propose 2051 | format 123, to peer, category 100, from radio, tc1 109, tc2 126, working 2051, number 0012345, eos 122 |
      | mfhf-auto-ack-new-freq-113  | @class:coast @covers:mfhf-auto-ack-new-freq @option:automatic-service  | format 123, to radio, category 100, from peer, tc1 113, tc2 126, working 2048, number 0012345, eos 117 | propose 2051 | format 123, to peer, category 100, from radio, tc1 113, tc2 126, working 2051, number 0012345, eos 122 |
      | mfhf-auto-ack-new-freq-115  | @class:coast @covers:mfhf-auto-ack-new-freq @option:automatic-service  | format 123, to radio, category 100, from peer, tc1 115, tc2 126, working 2048, number 0012345, eos 117 | propose 2051 | format 123, to peer, category 100, from radio, tc1 115, tc2 126, working 2051, number 0012345, eos 122 |
      | mfhf-auto-ack-same-freq-109 | @class:coast @covers:mfhf-auto-ack-same-freq @option:automatic-service | format 123, to radio, category 100, from peer, tc1 109, tc2 126, working 2048, number 0012345, eos 117 | acknowledge  | format 123, to peer, category 100, from radio, tc1 109, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-ack-same-freq-113 | @class:coast @covers:mfhf-auto-ack-same-freq @option:automatic-service | format 123, to radio, category 100, from peer, tc1 113, tc2 126, working 2048, number 0012345, eos 117 | acknowledge  | format 123, to peer, category 100, from radio, tc1 113, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-ack-same-freq-115 | @class:coast @covers:mfhf-auto-ack-same-freq @option:automatic-service | format 123, to radio, category 100, from peer, tc1 115, tc2 126, working 2048, number 0012345, eos 117 | acknowledge  | format 123, to peer, category 100, from radio, tc1 115, tc2 126, working 2048, number 0012345, eos 122 |
      | mfhf-auto-unable            | @class:A,E,coast @covers:mfhf-auto-unable @option:automatic-service    | format 123, to radio, category 100, from peer, tc1 109, tc2 126, working 2048, number 0012345, eos 117 | refuse 100   | format 123, to peer, category 100, from radio, tc1 104, tc2 100, number 0012345, eos 122               |
      | mfhf-auto-end-ack           | @class:coast @covers:mfhf-auto-end-ack @option:automatic-service       | format 123, to radio, category 100, from peer, tc1 105, tc2 126, working 2048, number 0012345, eos 117 | acknowledge  | format 123, to peer, category 100, from radio, tc1 105, tc2 126, number 0012345, eos 122               |

  # The tables keep this acknowledgement but not the alert, which a radio may therefore reject.
  @DSC-TX-007 @clause:M.493-16/Table-A1-4.2 @band:vhf @class:A,coast @covers:vhf-distress-ack-epirb
  Scenario: The operator can answer with vhf-distress-ack-epirb
    When the bench sends "alert: nature 112, mode 126"
    Given the radio offers acknowledge
    When the operator presses "acknowledge"
    Then the radio transmits "format 116, category 112, from radio, tc1 110, casualty casualty, nature 112, position near, time 14:25, mode 126, eos 127"
    And the call is well formed

  @DSC-TX-008 @clause:M.493-16/Table-A1-4.2 @covers:RD-7 @class:A,coast
  Scenario Outline: A distress acknowledgement copies an alert with <id>
    When the bench sends "alert: from <casualty>, <information>"
    And the operator presses "acknowledge"
    Then the radio transmits "format 116, tc1 110, casualty <casualty>, <information>, eos 127"

    Examples:
      | id            | tags      | casualty  | information                                                 |
      | nothing-known |           | 200000000 | nature 107, position unknown, time unknown, mode telephony  |
      | any-values    |           | random    | nature 109, position random, time random, mode telephony    |
      | no-mode       | @band:vhf | device    | nature 110, position 34 36 S 091 22 W, time 00:00, mode 126 |

  @DSC-TX-009 @clause:M.493-16/A1/8.4 @covers:RD-7 @class:A,D,E,coast
  Scenario: The acknowledgement of a relay copies an unknown identity, position and time
    When the bench sends "individual relay: casualty unknown, nature 107, position unknown, time unknown"
    And the operator presses "acknowledge"
    Then the radio transmits "tc1 112, casualty [126 126 126 126 126], nature 107, eos 122"
    And the call has "position [99 99 99 99 99], time [88 88]"
