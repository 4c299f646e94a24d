import { useInterval } from '@mantine/hooks';
import { IconProgress } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Empty, Page, Section, useChoice } from '@/shared/ui';
import { colunasDeTarefas } from './colunas';
import { emCurso, ESTADOS } from './estado';
import { ListarTarefas } from './tarefas.generated';

const TIPOS = [
  { value: 'importarImoveis', label: 'Importações de imóveis', permission: 'imoveis.importar' },
  { value: 'importarEmpresas', label: 'Importações de empresas', permission: 'empresas.importar' },
  { value: 'lancarIptu', label: 'Simulações e lançamentos', permission: 'lancamentos.efetuar' },
  { value: 'desfazerLote', label: 'Lotes desfeitos', permission: 'lancamentos.cancelar' },
  { value: 'emitirCarnes', label: 'Carnês', permission: 'carnes.emitir' },
  { value: 'processarRetorno', label: 'Retornos', permission: 'retornos.processar' },
  { value: 'gerarRelatorio', label: 'Relatórios', permission: 'relatorios.gerar' },
];

const SITUACOES = Object.fromEntries(Object.entries(ESTADOS).map(([estado, { rotulo }]) => [estado, rotulo])) as Record<
  keyof typeof ESTADOS,
  string
>;

const AJUDA = [
  'Importar, lançar, imprimir e baixar retornos levam algum tempo, e por isso correm no servidor, mesmo que você feche o navegador. Aqui ficam esses trabalhos, com o resultado e os arquivos de cada um.',
  'Uma tarefa interrompida, ou que parou com erro, guarda o que já fez e pode continuar de onde parou. Você só vê os tipos de tarefa que o seu papel permite pedir.',
];

export default function Tarefas() {
  const can = useCan();
  const tipos = TIPOS.filter(({ permission }) => can(permission)).map(({ value, label }) => [value, label] as const);
  const [tipo, porTipo] = useChoice('tipo', 'Tipo', Object.fromEntries(tipos));
  const [estado, porEstado] = useChoice('situacao', 'Situação', SITUACOES, 'Todas');
  const filtro = { tipo, estado, autoria: can('autoria.ler') };
  const lista = useList(ListarTarefas, filtro, ({ tarefas }) => tarefas);
  useInterval(() => lista.rows.some(emCurso) && void lista.query.refetch(), 3000, { autoInvoke: true });

  return (
    <Page title="Tarefas" subtitle="Os trabalhos longos, em andamento e terminados" help={AJUDA}>
      <Section>
        <DataTable
          label="Tarefas"
          rows={lista}
          rowKey={({ id }) => id}
          exportAs="tarefas"
          columns={[...colunasDeTarefas(), { label: 'Por', value: ({ ato }) => ato?.autor }]}
          filters={
            <>
              {porTipo}
              {porEstado}
            </>
          }
          empty={
            <Empty
              icon={IconProgress}
              title={tipo || estado ? 'Nenhuma tarefa com esses filtros' : 'Nenhuma tarefa ainda'}
            >
              Importações, lançamentos, carnês, retornos e relatórios aparecem aqui assim que são pedidos.
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
