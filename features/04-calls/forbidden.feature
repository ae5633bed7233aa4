@edition:m493-16 @covers:GEN-4
Feature: Calls that a class must not be able to send
  Four rows of the automatic service on MF/HF are left out: the stations that may not send them may
  send another row with the very same symbols.

  Background:
    Given the radio's position is "home"
    And the radio is heard to transmit

  @DSC-FORBID-001
  Scenario Outline: The operator cannot send <what>
    Then the radio cannot send "<entered>"

    @band:vhf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, VHF
      | id        | tags                      | what             | entered                      |
      | vhf-alert | @class:coast @covers:CL-7 | a distress alert | alert: nature 101 (flooding) |

    @band:hf @clause:M.493-16/Table-A1-4.1
    Examples: Table A1-4.1, MF/HF
      | id         | tags                      | what             | entered                      |
      | mfhf-alert | @class:coast @covers:CL-7 | a distress alert | alert: nature 101 (flooding) |

    @band:vhf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, VHF
      | id                       | tags                                                | what                                 | entered                                                                                                                               |
      | vhf-relay-individual     | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | a relay to one station               | relay-for: format 120 (individual), to peer, casualty casualty, nature 101 (flooding), position near, time 14:25                      |
      | vhf-relay-individual-mob | @class:A,D,H,coast @covers:CL-2 @covers:CL-7        | a man-overboard relay to one station | relay-for: format 120 (individual), to peer, casualty radio, nature 110 (man overboard), position near, time 14:25, mode 126 (none)   |
      | vhf-relay-group-mob      | @class:A,D,H,coast @covers:CL-2 @covers:CL-7        | a man-overboard relay to a group     | relay-for: format 114 (group), to other-group, casualty radio, nature 110 (man overboard), position near, time 14:25, mode 126 (none) |
      | vhf-relay-area           | @class:A,D,H,M @covers:CL-1                         | a relay to an area                   | relay-for: format 102 (area), range 500, casualty casualty, nature 101 (flooding), position near, time 14:25                          |
      | vhf-relay-area-coast     | @class:coast @covers:CL-1                           | a relay to an area                   | relay-for: format 102 (area), area 40N 120E 10x15, casualty casualty, nature 101 (flooding), position near, time 14:25                |
      | vhf-relay-all-ships      | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | a relay to all ships                 | relay-for: format 116 (all ships), casualty casualty, nature 101 (flooding), position near, time 14:25                                |

    @band:hf @clause:M.493-16/Table-A1-4.3
    Examples: Table A1-4.3, MF/HF
      | id                    | tags                          | what                   | entered                                                                                                          |
      | mfhf-relay-individual | @class:E @covers:CL-4         | a relay to one station | relay-for: format 120 (individual), to peer, casualty casualty, nature 101 (flooding), position near, time 14:25 |
      | mfhf-relay-area       | @class:E @covers:CL-4         | a relay to an area     | relay-for: format 102 (area), range 500, casualty casualty, nature 101 (flooding), position near, time 14:25     |
      | mfhf-relay-all-ships  | @class:A,E,coast @covers:CL-1 | a relay to all ships   | relay-for: format 116 (all ships), casualty casualty, nature 101 (flooding), position near, time 14:25           |

    @band:vhf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, VHF
      | id                       | tags                                                                   | what                                            | entered                                                                                                  |
      | vhf-all-ships-rt-108     | @class:H,M @covers:CL-5 @covers:CL-6                                   | a safety call to all ships                      | call: format 116 (all ships), category 108 (safety), tc1 100 (telephony), working 16                     |
      | vhf-all-ships-rt-110     | @class:H,M @covers:CL-5 @covers:CL-6                                   | an urgency call to all ships                    | call: format 116 (all ships), category 110 (urgency), tc1 100 (telephony), working 16                    |
      | vhf-all-ships-duplex-108 | @class:A,D,H,coast,M @covers:CL-1                                      | a safety call to all ships for duplex telephony | call: format 116 (all ships), category 108 (safety), tc1 101 (duplex), working 16                        |
      | vhf-all-ships-medical    | @class:D,H,coast,M @covers:CL-3 @covers:CL-5 @covers:CL-7 @covers:CL-6 | a medical transport's call to all ships         | call: format 116 (all ships), category 110 (urgency), tc1 100 (telephony), tc2 111 (medical), working 16 |
      | vhf-all-ships-neutral    | @class:D,H,coast,M @covers:CL-3 @covers:CL-5 @covers:CL-7 @covers:CL-6 | a neutral craft's call to all ships             | call: format 116 (all ships), category 110 (urgency), tc1 100 (telephony), tc2 110 (neutral), working 16 |

    @band:hf @clause:M.493-16/Table-A1-4.5
    Examples: Table A1-4.5, MF/HF
      | id                    | tags                          | what                         | entered                                                                           |
      | mfhf-all-ships-rt-108 | @class:A,E,coast @covers:CL-1 | a safety call to all ships   | call: format 116 (all ships), category 108 (safety), tc1 109 (J3E), working 2182  |
      | mfhf-all-ships-rt-110 | @class:A,E,coast @covers:CL-1 | an urgency call to all ships | call: format 116 (all ships), category 110 (urgency), tc1 109 (J3E), working 2182 |

    @band:hf @clause:M.493-16/Table-A1-4.6
    Examples: Table A1-4.6, MF/HF
      | id                      | tags                                   | what                                   | entered                                                                                                              |
      | mfhf-area-fec-108       | @class:A,E @covers:CL-2                | a safety call to an area for FEC telex | call: format 102 (area), range 500, category 108 (safety), tc1 113 (FEC telex), working 2142.5                       |
      | mfhf-area-medical       | @class:E @covers:CL-4 @covers:CL-7     | a medical transport's call to an area  | call: format 102 (area), range 500, category 110 (urgency), tc1 109 (J3E), tc2 111 (medical), working 2182           |
      | mfhf-area-medical-coast | @class:coast @covers:CL-4 @covers:CL-7 | a medical transport's call to an area  | call: format 102 (area), area 40N 120E 10x15, category 110 (urgency), tc1 109 (J3E), tc2 111 (medical), working 2182 |
      | mfhf-area-neutral       | @class:E @covers:CL-4 @covers:CL-7     | a neutral craft's call to an area      | call: format 102 (area), range 500, category 110 (urgency), tc1 109 (J3E), tc2 110 (neutral), working 2182           |
      | mfhf-area-neutral-coast | @class:coast @covers:CL-4 @covers:CL-7 | a neutral craft's call to an area      | call: format 102 (area), area 40N 120E 10x15, category 110 (urgency), tc1 109 (J3E), tc2 110 (neutral), working 2182 |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                      | tags                                                | what                               | entered                                                                                         |
      | vhf-priority-rt-108     | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | a safety call to one station       | call: format 120 (individual), to ship, category 108 (safety), tc1 100 (telephony), working 16  |
      | vhf-priority-rt-110     | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | an urgency call to one station     | call: format 120 (individual), to ship, category 110 (urgency), tc1 100 (telephony), working 16 |
      | vhf-priority-duplex-108 | @class:A,D,H,coast,M @covers:CL-1                   | a safety call for duplex telephony | call: format 120 (individual), to ship, category 108 (safety), tc1 101 (duplex), working 16     |
      | vhf-position-request    | @class:M @covers:CL-6                               | a position request                 | call: format 120 (individual), to ship, category 108 (safety), tc1 121 (position)               |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                       | tags                                     | what                           | entered                                                                                        |
      | mfhf-priority-rt-108     | @class:E @covers:CL-4                    | a safety call to one station   | call: format 120 (individual), to ship, category 108 (safety), tc1 109 (J3E), working 2182     |
      | mfhf-priority-rt-110     | @class:E @covers:CL-4                    | an urgency call to one station | call: format 120 (individual), to ship, category 110 (urgency), tc1 109 (J3E), working 2182    |
      | mfhf-priority-rt-pos-108 | @class:E,coast @covers:CL-4 @covers:CL-7 | a safety call with a position  | call: format 120 (individual), to peer, category 108 (safety), tc1 109 (J3E), working position |

    @band:vhf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, VHF
      | id               | tags                              | what                              | entered                                                                                           |
      | vhf-group-rt     | @class:M @covers:CL-6             | a group call                      | call: format 114 (group), to other-group, category 100 (routine), tc1 100 (telephony), working 72 |
      | vhf-group-duplex | @class:A,D,H,coast,M @covers:CL-1 | a group call for duplex telephony | call: format 114 (group), to other-group, category 100 (routine), tc1 101 (duplex), working 26    |

    @band:hf @clause:M.493-16/Table-A1-4.8
    Examples: Table A1-4.8, MF/HF
      | id             | tags                  | what                       | entered                                                                                               |
      | mfhf-group-fec | @class:E @covers:CL-4 | a group call for FEC telex | call: format 114 (group), to other-group, category 100 (routine), tc1 113 (FEC telex), working 2142.5 |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id                 | tags                                                | what                                | entered                                                                                         |
      | vhf-routine-rt     | @class:M @covers:CL-6                               | a routine call                      | call: format 120 (individual), to ship, category 100 (routine), tc1 100 (telephony), working 72 |
      | vhf-routine-duplex | @class:A,D,H,coast,M @covers:CL-1                   | a routine call for duplex telephony | call: format 120 (individual), to ship, category 100 (routine), tc1 101 (duplex), working 26    |
      | vhf-routine-data   | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | a routine call for data             | call: format 120 (individual), to ship, category 100 (routine), tc1 106 (data), working 72      |
      | vhf-poll           | @class:A,D,H,M @covers:CL-2 @covers:CL-6            | a poll                              | call: format 120 (individual), to ship, category 100 (routine), tc1 103 (polling)               |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                                     | what                                         | entered                                                                                               |
      | mfhf-routine-rt-pos       | @class:coast @covers:CL-7                | a routine call with a position               | call: format 120 (individual), to peer, category 100 (routine), tc1 109 (J3E), working position       |
      | mfhf-routine-data-113     | @class:E @covers:CL-4                    | a routine call for FEC telex                 | call: format 120 (individual), to ship, category 100 (routine), tc1 113 (FEC telex), working 2142.5   |
      | mfhf-routine-data-pos-113 | @class:E,coast @covers:CL-4 @covers:CL-7 | a routine call for FEC telex with a position | call: format 120 (individual), to peer, category 100 (routine), tc1 113 (FEC telex), working position |
      | mfhf-poll                 | @class:A,E @covers:CL-2                  | a poll                                       | call: format 120 (individual), to ship, category 100 (routine), tc1 103 (polling)                     |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                                     | what                                      | entered                                                                                           |
      | mfhf-acs-rt-pos       | @class:coast @covers:CL-7                | an ACS call with a position               | call: format 120 (individual), to peer, category 106 (ACS), tc1 109 (J3E), working position       |
      | mfhf-acs-data-113     | @class:E @covers:CL-4                    | an ACS call for FEC telex                 | call: format 120 (individual), to ship, category 106 (ACS), tc1 113 (FEC telex), working 2142.5   |
      | mfhf-acs-data-pos-113 | @class:E,coast @covers:CL-4 @covers:CL-7 | an ACS call for FEC telex with a position | call: format 120 (individual), to peer, category 106 (ACS), tc1 113 (FEC telex), working position |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id                   | tags                                                    | what                                                 | entered                                                                                                                    |
      | vhf-auto-request-100 | @class:H,M @covers:CL-5 @covers:CL-6                    | an automatic service request for telephony           | call: format 123 (automatic), to peer, category 100 (routine), tc1 100 (telephony), working 26, number 0012345             |
      | vhf-auto-start-100   | @class:H,coast,M @covers:CL-5 @covers:CL-7 @covers:CL-6 | the start of an automatic service call for telephony | call: format 123 (automatic), to peer, category 100 (routine), tc1 100 (telephony), working 26, number 0012345, step start |
      | vhf-auto-end         | @class:H,M @covers:CL-5 @covers:CL-6                    | the request to end an automatic service call         | call: format 123 (automatic), to peer, category 100 (routine), working 26, number 0012345, step end                        |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                         | tags                      | what                                             | entered                                                                                                        |
      | mfhf-auto-request-ship-109 | @class:coast @covers:CL-7 | a ship's automatic service request for telephony | call: format 123 (automatic), to peer, category 100 (routine), tc1 109 (J3E), working position, number 0012345 |

  @DSC-FORBID-002
  Scenario Outline: The radio cannot send <what>
    When the bench sends "<received>"
    And the operator tries "<key>"
    Then the radio does not transmit "<call>"

    @band:vhf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, VHF
      | id                     | tags                                                | what                                    | received                                   | key         | call                                                                                                            |
      | vhf-distress-ack       | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | a distress acknowledgement              | alert                                      | acknowledge | format 116 (all ships), category 112 (distress), tc1 110 (distress acknowledgement), eos 127 (no answer wanted) |
      | vhf-distress-ack-epirb | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | the acknowledgement of an EPIRB's alert | alert: nature 112 (EPIRB), mode 126 (none) | acknowledge | format 116 (all ships), category 112 (distress), tc1 110 (distress acknowledgement), eos 127 (no answer wanted) |
      | vhf-self-cancel        | @class:coast @covers:CL-7                           | a self-cancel                           | alert                                      | cancel all  | tc1 110 (distress acknowledgement), casualty radio                                                              |

    @band:hf @clause:M.493-16/Table-A1-4.2
    Examples: Table A1-4.2, MF/HF
      | id              | tags                                         | what                             | received         | key         | call                                                                                                            |
      | mf-distress-ack | @class:E @covers:CL-4                        | a distress acknowledgement on MF | alert            | acknowledge | format 116 (all ships), category 112 (distress), tc1 110 (distress acknowledgement), eos 127 (no answer wanted) |
      | mf-self-cancel  | @class:coast @covers:CL-7                    | a self-cancel on MF              | alert            | cancel all  | tc1 110 (distress acknowledgement), casualty radio                                                              |
      | hf-distress-ack | @class:A,E @covers:CL-2 @option:watch-8414.5 | a distress acknowledgement on HF | alert: on 8414.5 | acknowledge | format 116 (all ships), category 112 (distress), tc1 110 (distress acknowledgement), eos 127 (no answer wanted) |

    @band:vhf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, VHF
      | id                           | tags                                     | what                                                 | received                                                                                                                                                                                                   | key         | call                                                                                |
      | vhf-relay-ack-individual     | @class:H,M @covers:CL-5 @covers:CL-6     | a relay acknowledgement to one station               | format 120 (individual), to radio, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 100 (telephony), eos 117 (answer wanted) | acknowledge | format 120 (individual), category 112 (distress), tc1 112 (relay), eos 122 (answer) |
      | vhf-relay-ack-group-mob      | @class:H,M @covers:CL-5 @covers:CL-6     | a man-overboard relay acknowledgement to a group     | format 114 (group), to group, category 112 (distress), from device, tc1 112 (relay), casualty device, nature 110 (man overboard), position near, time 14:25, mode 126 (none), eos 127 (no answer wanted)   | acknowledge | format 114 (group), category 112 (distress), tc1 112 (relay), eos 122 (answer)      |
      | vhf-relay-ack-individual-mob | @class:H,M @covers:CL-5 @covers:CL-6     | a man-overboard relay acknowledgement to one station | format 120 (individual), to radio, category 112 (distress), from device, tc1 112 (relay), casualty device, nature 110 (man overboard), position near, time 14:25, mode 126 (none), eos 117 (answer wanted) | acknowledge | format 120 (individual), category 112 (distress), tc1 112 (relay), eos 122 (answer) |
      | vhf-relay-ack-all-ships      | @class:A,D,H,M @covers:CL-2 @covers:CL-6 | a relay acknowledgement to all ships                 | format 116 (all ships), category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 100 (telephony), eos 127 (no answer wanted)         | acknowledge | format 116 (all ships), category 112 (distress), tc1 112 (relay), eos 122 (answer)  |

    @band:hf @clause:M.493-16/Table-A1-4.4
    Examples: Table A1-4.4, MF/HF
      | id                       | tags                    | what                                 | received                                                                                                                                                                                                     | key         | call                                                                               |
      | mfhf-relay-ack-all-ships | @class:A,E @covers:CL-2 | a relay acknowledgement to all ships | format 102 (area), area 40N 120E 10x15, category 112 (distress), from peer, tc1 112 (relay), casualty casualty, nature 101 (flooding), position near, time 14:25, mode 109 (J3E), eos 127 (no answer wanted) | acknowledge | format 116 (all ships), category 112 (distress), tc1 112 (relay), eos 122 (answer) |

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id                      | tags                                     | what                             | received                                                                                                                                                            | key                    | call                                                                                  |
      | vhf-priority-rt-ack-108 | @class:M @covers:CL-6                    | the acceptance of a safety call  | format 120 (individual), to radio, category 108 (safety), from ship, tc1 100 (telephony), tc2 126 (none), working 16, eos 117 (answer wanted)                       | acknowledge            | format 120 (individual), category 108 (safety), tc1 100 (telephony), eos 122 (answer) |
      | vhf-priority-unable-108 | @class:M @covers:CL-6                    | the refusal of a safety call     | format 120 (individual), to radio, category 108 (safety), from ship, tc1 100 (telephony), tc2 126 (none), working 16, eos 117 (answer wanted)                       | refuse 100 (no reason) | format 120 (individual), category 108 (safety), tc1 104 (unable), eos 122 (answer)    |
      | vhf-position-ack        | @class:coast,M @covers:CL-7 @covers:CL-6 | the answer to a position request | format 120 (individual), to radio, category 108 (safety), from ship, tc1 121 (position), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | acknowledge            | format 120 (individual), category 108 (safety), tc1 121 (position), eos 122 (answer)  |
      | vhf-test-ack            | @class:M @covers:CL-6                    | the answer to a test call        | format 120 (individual), to radio, category 108 (safety), from ship, tc1 118 (test), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted)     | acknowledge            | format 120 (individual), category 108 (safety), tc1 118 (test), eos 122 (answer)      |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                | tags                      | what                             | received                                                                                                                                                            | key         | call                                                                                 |
      | mfhf-position-ack | @class:coast @covers:CL-7 | the answer to a position request | format 120 (individual), to radio, category 108 (safety), from ship, tc1 121 (position), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | acknowledge | format 120 (individual), category 108 (safety), tc1 121 (position), eos 122 (answer) |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id                   | tags                                                | what                                      | received                                                                                                                                                            | key                    | call                                                                                   |
      | vhf-routine-rt-ack   | @class:M @covers:CL-6                               | the acceptance of a routine call          | format 120 (individual), to radio, category 100 (routine), from ship, tc1 100 (telephony), tc2 126 (none), working 72, eos 117 (answer wanted)                      | acknowledge            | format 120 (individual), category 100 (routine), tc1 100 (telephony), eos 122 (answer) |
      | vhf-routine-data-ack | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | the acceptance of a routine call for data | format 120 (individual), to radio, category 100 (routine), from ship, tc1 106 (data), tc2 126 (none), working 72, eos 117 (answer wanted)                           | acknowledge            | format 120 (individual), category 100 (routine), tc1 106 (data), eos 122 (answer)      |
      | vhf-routine-unable   | @class:M @covers:CL-6                               | the refusal of a routine call             | format 120 (individual), to radio, category 100 (routine), from ship, tc1 100 (telephony), tc2 126 (none), working 72, eos 117 (answer wanted)                      | refuse 100 (no reason) | format 120 (individual), category 100 (routine), tc1 104 (unable), eos 122 (answer)    |
      | vhf-poll-ack         | @class:D,H,M @covers:CL-3 @covers:CL-5 @covers:CL-6 | the answer to a poll                      | format 120 (individual), to radio, category 100 (routine), from ship, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | acknowledge            | format 120 (individual), category 100 (routine), tc1 103 (polling), eos 122 (answer)   |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id                        | tags                  | what                                           | received                                                                                                                                                            | key         | call                                                                                   |
      | mfhf-routine-data-ack-113 | @class:E @covers:CL-4 | the acceptance of a routine call for FEC telex | format 120 (individual), to radio, category 100 (routine), from ship, tc1 113 (FEC telex), tc2 126 (none), working 2142.5, eos 117 (answer wanted)                  | acknowledge | format 120 (individual), category 100 (routine), tc1 113 (FEC telex), eos 122 (answer) |
      | mfhf-poll-ack             | @class:E @covers:CL-4 | the answer to a poll                           | format 120 (individual), to radio, category 100 (routine), from ship, tc1 103 (polling), tc2 126 (none), message [126 126 126 126 126 126], eos 117 (answer wanted) | acknowledge | format 120 (individual), category 100 (routine), tc1 103 (polling), eos 122 (answer)   |

    @band:hf @clause:M.493-16/Table-A1-4.9.2
    Examples: Table A1-4.9.2, MF/HF
      | id                    | tags                  | what                                        | received                                                                                                                                            | key         | call                                                                               |
      | mfhf-acs-data-ack-113 | @class:E @covers:CL-4 | the acceptance of an ACS call for FEC telex | format 120 (individual), to radio, category 106 (ACS), from ship, tc1 113 (FEC telex), tc2 120 (last call), working 2142.5, eos 117 (answer wanted) | acknowledge | format 120 (individual), category 106 (ACS), tc1 113 (FEC telex), eos 122 (answer) |

    @band:vhf @clause:M.493-16/Table-A1-4.10.1
    Examples: Table A1-4.10.1, VHF
      | id               | tags                                     | what                                                         | received                                                                                                                                                        | key                    | call                                                                                    |
      | vhf-auto-ack-100 | @class:H,M @covers:CL-5 @covers:CL-6     | the acceptance of an automatic service request for telephony | format 123 (automatic), to radio, category 100 (routine), from peer, tc1 100 (telephony), tc2 126 (none), working 26, number 0012345, eos 117 (answer wanted)   | acknowledge            | format 123 (automatic), category 100 (routine), tc1 100 (telephony), eos 122 (answer)   |
      | vhf-auto-unable  | @class:H,M @covers:CL-5 @covers:CL-6     | the refusal of an automatic service request                  | format 123 (automatic), to radio, category 100 (routine), from peer, tc1 100 (telephony), tc2 126 (none), working 26, number 0012345, eos 117 (answer wanted)   | refuse 100 (no reason) | format 123 (automatic), category 100 (routine), tc1 104 (unable), eos 122 (answer)      |
      | vhf-auto-end-ack | @class:A,D,H,M @covers:CL-2 @covers:CL-6 | the acknowledgement that ends an automatic service call      | format 123 (automatic), to radio, category 100 (routine), from peer, tc1 105 (end of call), tc2 126 (none), working 26, number 0012345, eos 117 (answer wanted) | acknowledge            | format 123 (automatic), category 100 (routine), tc1 105 (end of call), eos 122 (answer) |

    @band:hf @clause:M.493-16/Table-A1-4.10.2
    Examples: Table A1-4.10.2, MF/HF
      | id                | tags                    | what                                                    | received                                                                                                                                                          | key         | call                                                                                    |
      | mfhf-auto-end-ack | @class:A,E @covers:CL-2 | the acknowledgement that ends an automatic service call | format 123 (automatic), to radio, category 100 (routine), from peer, tc1 105 (end of call), tc2 126 (none), working 2048, number 0012345, eos 117 (answer wanted) | acknowledge | format 123 (automatic), category 100 (routine), tc1 105 (end of call), eos 122 (answer) |

  # A coast station may end a call unasked, but then with end of sequence 127.
  @DSC-FORBID-003 @class:coast @covers:CL-7
  Scenario Outline: A coast station cannot send the ship's request to end a call
    When the operator tries to prepare "call: format 123 (automatic), to peer, working <working>, number 0012345, step end"
    And the operator tries "send"
    Then the radio does not transmit "format 123 (automatic), tc1 105 (end of call), eos 117 (answer wanted)"

    Examples:
      | id            | tags                                       | working |
      | vhf-auto-end  | @band:vhf @clause:M.493-16/Table-A1-4.10.1 | 26      |
      | mfhf-auto-end | @band:hf @clause:M.493-16/Table-A1-4.10.2  | 2048    |

  @DSC-FORBID-004 @clause:M.493-16/A3/5.2 @covers:CL-1 @class:A,D,E,H
  Scenario Outline: The operator cannot send <what>, which is in no table
    Then the radio cannot send "call: <entered>"

    Examples:
      | id                | tags      | what                                | entered                                                                                    |
      | all-ships-routine | @band:vhf | a routine call to all ships         | format 116 (all ships), category 100 (routine), working usual                              |
      | vhf-area          | @band:vhf | a safety call to an area on VHF     | format 102 (area), range 500, category 108 (safety), working distress                      |
      | area-routine      | @band:hf  | a routine call to an area           | format 102 (area), range 500, category 100 (routine), working usual                        |
      | group-urgency     |           | an urgency call to a group          | format 114 (group), to other-group, category 110 (urgency), working distress               |
      | bare-distress     |           | a distress call with no information | format 120 (individual), to ship, category 112 (distress), tc1 telephony, working distress |
      | routine-position  |           | a routine position request          | format 120 (individual), to ship, category 100 (routine), tc1 121 (position)               |

  @DSC-FORBID-005 @clause:M.493-16/A3/5.2 @covers:CL-1 @class:A,D,E,H @sweep @long
  Scenario Outline: No change to one field of <what> gives a call that the class must not send
    Then varying "call: <call>" by each of "category 100 or 106 or 108 or 110 or 112, tc1 100 or 101 or 103 or 104 or 105 or 106 or 109 or 110 or 112 or 113 or 115 or 118 or 121 or 126, tc2 100 or 110 or 111 or 120" gives no call outside the radio's class

    Examples:
      | id        | tags                      | what                       | call                                                                       |
      | routine   |                           | a routine call             | format 120 (individual), to ship, category 100 (routine), working usual    |
      | urgency   |                           | an urgency call            | format 120 (individual), to ship, category 110 (urgency), working distress |
      | test      |                           | a test call                | format 120 (individual), to coast, category 108 (safety), tc1 118 (test)   |
      | group     |                           | a group call               | format 114 (group), to other-group, category 100 (routine), working usual  |
      | all-ships | @band:vhf                 | a safety call to all ships | format 116 (all ships), category 108 (safety), working distress            |
      | area      | @band:hf                  | a safety call to an area   | format 102 (area), range 500, category 108 (safety), working distress      |
      | automatic | @option:automatic-service | an automatic service call  | format 123 (automatic), to coast, category 100 (routine), number 0012345   |

  @DSC-FORBID-006 @clause:M.493-16/A3/5.2 @covers:CL-1 @sweep @long
  Scenario Outline: The same holds for <what>
    When the operator tries to set medical-neutral to "on"
    Then varying "<call>" by each of "<changes>" gives no call outside the radio's class

    Examples:
      | id                 | tags                                          | what                           | call                                                                                                     | changes                                                                             |
      | medical-vhf        | @class:A,D,H @band:vhf                        | a medical transport's call     | call: format 116 (all ships), category 110 (urgency), tc2 111 (medical), working distress                | category 100 or 108 or 112, tc1 101 or 106 or 118, tc2 109 or 110 or 112            |
      | medical-hf         | @class:A,E @band:hf                           | a medical transport's call     | call: format 102 (area), range 500, category 110 (urgency), tc2 111 (medical), working distress          | category 100 or 108 or 112, tc1 113 or 115 or 118, tc2 109 or 110 or 112            |
      | medical-individual | @class:A,D,E,H                                | such a call to one station     | call: format 120 (individual), to ship, category 110 (urgency), working distress                         | tc2 110 or 111                                                                      |
      | acs                | @class:A,E @band:hf @clause:M.493-16/A1/12.11 | an ACS call                    | call: format 120 (individual), to ship, category 106 (ACS)                                               | tc1 100 or 103 or 118, tc2 100 or 119 or 126                                        |
      | relay              | @class:A,D,E,H                                | a relay for someone else       | relay-for: format 120 (individual), to coast, casualty casualty, nature 101 (flooding)                   | category 100 or 108 or 110, nature 112, mode 100 or 101 or 109 or 113 or 115 or 126 |
      | device             | @class:M @clause:M.493-16/Table-A1-4.3        | a man-overboard device's relay | relay-for: format 120 (individual), to ship, casualty radio, nature 110 (man overboard), mode 126 (none) | nature 101 or 107, mode 100, category 110, casualty casualty                        |
      | device-to-all      | @class:M @clause:M.493-16/Table-A1-4.3        | its relay to all ships         | relay-for: casualty radio, nature 110 (man overboard), mode 126 (none)                                   | format 116                                                                          |
      | channel            | @class:A,D,E,H                                | a call that has no traffic     | call: format 120 (individual), to coast, category 108 (safety), working usual                            | tc1 118 or 121, format 123                                                          |
      | hf-forms           | @class:A,E @band:hf @clause:M.493-16/A1/8.3.2 | the forms of a frequency       | call: format 120 (individual), to ship, category 100 (routine), tc1 109 (J3E)                            | working ch1206 or 4210.25                                                           |
