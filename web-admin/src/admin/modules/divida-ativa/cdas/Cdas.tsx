import { IconCertificate } from '@tabler/icons-react';
import { useState } from 'react';
import { acoesSobreCdas } from '@/admin/slots';
import { useList } from '@/shared/api';
import { Fills } from '@/shared/conta/Fills';
import { FASES } from '@/shared/fases';
import { useSlot } from '@/shared/modules';
import { DataTable, Empty, Page, PageLink, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { colunasDaCda } from '../colunas';
import { useOrdem, usePorPessoa, usePorTributo, usePorValor, useTributos } from '../filtros';
import { rotulosDe, SITUACOES_DA_CDA } from '../palavras';
import { ListarCdas } from './cdas.generated';

const AJUDA =
  'A CDA é o título com que se protesta e se executa. O seu valor é o do dia em que foi emitida; o devido hoje tem os acréscimos, os honorários e as custas, menos o que foi pago. Marque as que devem seguir adiante.';

const { EXERCICIO, ...DEPOIS_DA_INSCRICAO } = FASES;

export default function Cdas() {
  const [numero, setNumero] = useParam('busca', '');
  const [contribuinteId, porPessoa] = usePorPessoa();
  const [tributo, porTributo] = usePorTributo();
  const [situacao, porSituacao] = useChoice('situacao', 'Situação', rotulosDe(SITUACOES_DA_CDA), 'Todas');
  const [fase, porFase] = useChoice('fase', 'Fase', rotulosDe(DEPOIS_DA_INSCRICAO), 'Todas');
  const [periodo, porPeriodo] = usePeriod('Emitidas de');
  const [valorMinimo, porMinimo] = usePorValor('minimo', 'Valor desde');
  const [valorMaximo, porMaximo] = usePorValor('maximo', 'Valor até');
  const [ordem, tributos, temAcoes] = [useOrdem(), useTributos(), useSlot(acoesSobreCdas).length > 0];
  const [marcadas, setMarcadas] = useState<string[]>([]);
  const filtro = {
    numero: numero || undefined,
    contribuinteId,
    tributo,
    situacao,
    fase,
    ...periodo,
    valorMinimo,
    valorMaximo,
  };
  const lista = useList(ListarCdas, { filtro, ordem: ordem.value }, ({ cdas }) => cdas);

  return (
    <Page
      title="CDAs"
      subtitle="As certidões de dívida ativa"
      help={AJUDA}
      actions={
        marcadas.length > 0 && (
          <Fills slot={acoesSobreCdas} props={{ cdaIds: marcadas, onDone: () => setMarcadas([]) }} />
        )
      }
    >
      <Section>
        <DataTable
          label="Certidões de dívida ativa"
          rows={lista}
          rowKey={({ id }) => id}
          columns={colunasDaCda(tributos)}
          order={ordem}
          exportAs="cdas"
          selection={
            temAcoes
              ? {
                  keys: marcadas,
                  onChange: setMarcadas,
                  label: (cda) => `CDA ${cda.numero}`,
                  disabled: (cda) => cda.situacao !== 'EM_ABERTO',
                }
              : undefined
          }
          filters={
            <>
              <SearchInput label="Número da CDA" flex="0 1 11rem" value={numero} onChange={setNumero} />
              {porPessoa}
              {porTributo}
              {porSituacao}
              {porFase}
              {porPeriodo}
              {porMinimo}
              {porMaximo}
            </>
          }
          empty={
            <Empty
              icon={IconCertificate}
              title={
                Object.values(filtro).some(Boolean) ? 'Nenhuma CDA com esses filtros' : 'Nenhuma CDA foi emitida ainda'
              }
              action={<PageLink to="/inscricoes?cda=falta">Ver as inscrições sem CDA</PageLink>}
            />
          }
        />
      </Section>
    </Page>
  );
}
