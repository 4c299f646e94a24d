import { IconFlag } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { motivoDe } from '@/shared/iss/CorpoDaNota';
import { COLUNAS_DA_NOTA, useFiltroDeNotas } from '@/shared/iss/listas';
import { DataTable, Empty, Page, Section } from '@/shared/ui';
import { NotasContestadas, type NotasContestadasQuery } from './notas.generated';
import { NUMERO } from './TabelaDeNotas';

type Contestada = NotasContestadasQuery['nfses']['nodes'][number];

const contestacoesDe = ({ eventos }: Contestada) =>
  eventos.filter(({ tipo, decisao }) => tipo === 'CONTESTACAO' && !decisao);

export default function Contestadas() {
  const { filtro, porBusca, outros } = useFiltroDeNotas();
  const list = useList(NotasContestadas, { filtro: { ...filtro, contestadas: true } }, ({ nfses }) => nfses);
  const { prestador, tomador, valor } = COLUNAS_DA_NOTA;
  return (
    <Page
      title="Notas contestadas"
      help="São as notas que o tomador ou o intermediário diz estarem erradas, e que esperam resposta. Contestar não muda o imposto. Abra a nota: se ele tem razão, cancele-a de ofício; se não, mantenha-a e diga por quê."
    >
      <Section>
        <DataTable<Contestada>
          label="Notas contestadas"
          rows={list}
          exportAs="notas-contestadas"
          filters={
            <>
              {porBusca}
              {outros}
            </>
          }
          columns={[
            NUMERO,
            prestador,
            tomador,
            { label: 'Contestada em', kind: 'instant', value: (nota) => contestacoesDe(nota)[0]?.ocorridoEm },
            { label: 'Motivo', value: (nota) => contestacoesDe(nota).map(motivoDe).join('; ') },
            valor,
          ]}
          empty={<Empty icon={IconFlag} title="Nenhuma contestação à espera de resposta" />}
        />
      </Section>
    </Page>
  );
}
