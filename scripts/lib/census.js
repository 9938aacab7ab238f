/**
 * The US Census Bureau's regions and divisions, for the 48 contiguous states and DC, west to east.
 * @type {Record<string, Record<string, Record<string, string>>>}
 */
export const CENSUS = {
  West: {
    Pacific: { WA: 'Washington', OR: 'Oregon', CA: 'California' },
    Mountain: {
      NV: 'Nevada',
      ID: 'Idaho',
      UT: 'Utah',
      AZ: 'Arizona',
      MT: 'Montana',
      WY: 'Wyoming',
      CO: 'Colorado',
      NM: 'New Mexico',
    },
  },
  Midwest: {
    'West North Central': {
      ND: 'North Dakota',
      SD: 'South Dakota',
      NE: 'Nebraska',
      KS: 'Kansas',
      MN: 'Minnesota',
      IA: 'Iowa',
      MO: 'Missouri',
    },
    'East North Central': {
      WI: 'Wisconsin',
      IL: 'Illinois',
      IN: 'Indiana',
      MI: 'Michigan',
      OH: 'Ohio',
    },
  },
  South: {
    'West South Central': { TX: 'Texas', OK: 'Oklahoma', AR: 'Arkansas', LA: 'Louisiana' },
    'East South Central': { MS: 'Mississippi', AL: 'Alabama', TN: 'Tennessee', KY: 'Kentucky' },
    'South Atlantic': {
      GA: 'Georgia',
      FL: 'Florida',
      SC: 'South Carolina',
      WV: 'West Virginia',
      NC: 'North Carolina',
      VA: 'Virginia',
      DC: 'District of Columbia',
      MD: 'Maryland',
      DE: 'Delaware',
    },
  },
  Northeast: {
    'Middle Atlantic': { PA: 'Pennsylvania', NY: 'New York', NJ: 'New Jersey' },
    'New England': {
      CT: 'Connecticut',
      VT: 'Vermont',
      MA: 'Massachusetts',
      NH: 'New Hampshire',
      RI: 'Rhode Island',
      ME: 'Maine',
    },
  },
};
