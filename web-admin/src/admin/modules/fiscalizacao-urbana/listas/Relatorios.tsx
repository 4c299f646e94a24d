import { Group } from '@mantine/core';
import { Abas } from '@/admin/Abas';
import { Page, useChoice, usePeriod } from '@/shared/ui';
import { MATERIAS } from '../palavras';
import { Multas } from './Multas';
import { PorBairro } from './PorBairro';
import { Interdicoes, Notificacoes } from './TabelaDeMedidas';
import { useLugar } from './use-lugar';

const AJUDA = [
  'Os filtros valem para todas as abas. O período é o da emissão, e a situação é a de hoje.',
  'Encerrada é a notificação que foi atendida ou virou multa. As multas aparecem pelo valor com que foram lavradas, sem reduções nem pagamentos.',
];

export default function Relatorios() {
  const [lugar, porLugar] = useLugar();
  const [materia, porMateria] = useChoice('materia', 'Matéria', MATERIAS, 'Todas');
  const [periodo, porPeriodo] = usePeriod();
  const filtro = { ...lugar, materia, ...periodo };
  return (
    <Page title="Relatórios urbanos" subtitle="Notificações, multas, interdições e embargos." help={AJUDA}>
      <Group gap="xs" align="end">
        {porLugar}
        {porMateria}
        {porPeriodo}
      </Group>
      <Abas
        abas={[
          { label: 'Notificações', order: 1, content: <Notificacoes filtro={filtro} /> },
          { label: 'Multas', order: 2, content: <Multas filtro={filtro} /> },
          { label: 'Interdições e embargos', order: 3, content: <Interdicoes filtro={filtro} /> },
          { label: 'Por bairro', order: 4, content: <PorBairro filtro={filtro} /> },
        ]}
      />
    </Page>
  );
}
