// Small made-up files, one for each common way to lay data out.
import fruit from './examples/fruit.csv?raw';
import instruments from './examples/instruments.txt?raw';
import requests from './examples/requests.csv?raw';
import vehicleTaxonomy from './examples/vehicle-taxonomy.csv?raw';
import vehicles from './examples/vehicles.csv?raw';

export interface Example {
  title: string;
  /** Each file's text, by its name. */
  files: Record<string, string>;
}

export const EXAMPLES: Example[] = [
  { title: 'Numbers, labelled by paths', files: { 'fruit.csv': fruit } },
  { title: 'Text, with a column per level', files: { 'requests.csv': requests } },
  {
    title: 'Rows and a taxonomy file',
    files: { 'vehicle-taxonomy.csv': vehicleTaxonomy, 'vehicles.csv': vehicles },
  },
  { title: 'A taxonomy alone', files: { 'instruments.txt': instruments } },
];
