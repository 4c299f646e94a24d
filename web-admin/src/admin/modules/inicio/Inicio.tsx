import { useSlot } from '@/shared/modules';
import { Boundary, Page } from '@/shared/ui';
import { avisosDoInicio } from '../../slots';

export default function Inicio() {
  return (
    <Page title="Início" help="Use a busca, no alto, para achar uma pessoa, um imóvel ou uma guia.">
      {useSlot(avisosDoInicio).map(({ label, Component }) => (
        <Boundary key={label}>
          <Component />
        </Boundary>
      ))}
    </Page>
  );
}
