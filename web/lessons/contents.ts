// What each page of the catalogue shows.
import type { Component } from 'svelte';
import type { Detail } from './catalogue';
import Airports from './pages/Airports.svelte';
import Animals from './pages/Animals.svelte';
import Borrowing from './pages/Borrowing.svelte';
import Budgets from './pages/Budgets.svelte';
import ByHand from './pages/ByHand.svelte';
import Convexity from './pages/Convexity.svelte';
import Factors from './pages/Factors.svelte';
import HalvedPenalty from './pages/HalvedPenalty.svelte';
import HsvmObjective from './pages/HsvmObjective.svelte';
import Invariance from './pages/Invariance.svelte';
import LabelSets from './pages/LabelSets.svelte';
import LabelVectors from './pages/LabelVectors.svelte';
import LearnedBudget from './pages/LearnedBudget.svelte';
import ManyParents from './pages/ManyParents.svelte';
import MarginGrid from './pages/MarginGrid.svelte';
import Margins from './pages/Margins.svelte';
import MovedBorders from './pages/MovedBorders.svelte';
import NhsvmObjective from './pages/NhsvmObjective.svelte';
import PathSums from './pages/PathSums.svelte';
import RealData from './pages/RealData.svelte';
import Settings from './pages/Settings.svelte';
import SharedNorm from './pages/SharedNorm.svelte';
import TableThree from './pages/TableThree.svelte';
import Training from './pages/Training.svelte';

export const CONTENTS: Record<Detail, Component> = {
  why: Borrowing,
  'path-sums': PathSums,
  'path-sums/objective': HsvmObjective,
  'redundant-nodes': HalvedPenalty,
  'redundant-nodes/2': MovedBorders,
  budget: Budgets,
  'budget/by-hand': ByHand,
  'budget/vectors': LabelVectors,
  margins: Margins,
  'margins/objective': NhsvmObjective,
  'margins/2': MarginGrid,
  invariance: Invariance,
  ssvm: LearnedBudget,
  'ssvm/convex': Convexity,
  'shared-norm/factors': Factors,
  'shared-norm': SharedNorm,
  dags: ManyParents,
  'dags/2': LabelSets,
  training: Training,
  results: TableThree,
  'real-data': RealData,
  'real-data/animals': Animals,
  'results/2': Airports,
  settings: Settings,
};
