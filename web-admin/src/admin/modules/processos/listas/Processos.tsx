import { IconFolders } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { SITUACOES_DO_PROCESSO } from '@/shared/processos';
import { useCan } from '@/shared/session';
import { Empty, NewButton, Page, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { ALERTAS } from '../palavras';
import { FiltrosDosProcessos, type SituacaoDoProcesso } from './listas.generated';
import { TabelaDeProcessos } from './TabelaDeProcessos';

const AJUDA = [
  'Aqui estão os processos que você pode ver: os que passaram por você ou pelo seu setor, e os que não são sigilosos.',
  'O prazo é o da prefeitura: o mais próximo entre o da etapa e o de decidir. Ele não aparece enquanto o processo espera o interessado ou está suspenso.',
];

const SITUACOES = Object.fromEntries(Object.entries(SITUACOES_DO_PROCESSO).map(([valor, [nome]]) => [valor, nome]));

const porId = (itens: readonly { id: string; nome: string }[] = []) =>
  Object.fromEntries(itens.map(({ id, nome }) => [id, nome]));

export default function Processos() {
  const { data } = useQuery(FiltrosDosProcessos, {});
  const tipos = Object.fromEntries((data?.tiposDeProcesso ?? []).map(({ codigo, nome }) => [codigo, nome]));
  const [busca, setBusca] = useParam('busca', '');
  const [tipo, porTipo] = useChoice('tipo', 'Tipo', tipos);
  const [situacao, porSituacao] = useChoice<SituacaoDoProcesso>('situacao', 'Situação', SITUACOES, 'Todas');
  const [alerta, porAlerta] = useChoice('alerta', 'Alerta', ALERTAS, 'Qualquer');
  const [setorId, porSetor] = useChoice('setor', 'Setor', porId(data?.setoresDeTramitacao));
  const [responsavelId, porResponsavel] = useChoice('responsavel', 'Responsável', porId(data?.servidores));
  const [periodo, porPeriodo] = usePeriod('Abertos de');
  const filtro = { busca: busca || null, tipo, situacao, alerta, setorId, responsavelId, ...periodo };

  return (
    <Page
      title="Processos"
      help={AJUDA}
      actions={useCan()('processos.tramitar') && <NewButton to="/processos/novo">Novo processo</NewButton>}
    >
      <Section>
        <TabelaDeProcessos
          filtro={filtro}
          filters={
            <>
              <SearchInput label="Número, assunto ou interessado" value={busca} onChange={setBusca} />
              {porTipo}
              {porSituacao}
              {porAlerta}
              {porSetor}
              {porResponsavel}
              {porPeriodo}
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty icon={IconFolders} title="Nenhum processo com esses filtros" />
            ) : (
              <Empty icon={IconFolders} title="Nenhum processo que você possa ver">
                Eles chegam pelo portal, ou são abertos no atendimento.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
