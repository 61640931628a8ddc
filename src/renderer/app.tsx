import type { VNode } from 'preact';
import { Dialogs } from './dialogs/dialogs';
import { GoalsSection } from './goals/goals-section';
import { DataSection } from './panels/data-section';
import { Header } from './panels/header';
import { MapPanel } from './panels/map-panel';
import { Overlays } from './panels/overlays';
import { PlanSection } from './panels/plan-section';
import { SolveSection } from './panels/solve-section';
import { StartScreen } from './panels/start-screen';
import { TradeOffSection } from './panels/trade-off-section';
import { openCount, workspace } from './state/workspace';
import { Dock } from './tables/dock';
import { t } from './translations';

export function App(): VNode {
  return (
    <>
      <Header />
      {openCount.value === null ? workspace.value && <StartScreen /> : <Workbench key={openCount.value} />}
      <Overlays />
      <Dialogs />
    </>
  );
}

function Workbench(): VNode {
  return (
    <main class="workbench">
      <section class="side setup" aria-label={t('setup.title')}>
        <div class="side-scroll">
          <DataSection />
          <GoalsSection />
        </div>
        <SolveSection />
      </section>
      <MapPanel />
      <section class="side results" aria-label={t('results.title')}>
        <div class="side-scroll">
          <TradeOffSection />
          <PlanSection />
        </div>
      </section>
      <Dock />
    </main>
  );
}
