import { IconMailDollar } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Empty, NewButton, Page, Section, useChoice, usePeriod } from '@/shared/ui';
import { ListarCampanhas } from './cobranca.generated';
import { PAPEIS } from './palavras';

const AJUDA = [
  'Uma campanha escreve a cada devedor um aviso com os seus débitos vencidos e a guia para pagá-los, por e-mail ou impresso. O aviso enviado vale como tentativa de cobrança antes de uma execução fiscal.',
  'O arrecadado é lido do razão, já sem os estornos. Nenhum pagamento conta em duas campanhas.',
];

export default function Campanhas() {
  const [tipo, porTipo] = useChoice('papel', 'Papel', PAPEIS);
  const [periodo, porPeriodo] = usePeriod('Criadas de');
  const campanhas = useList(ListarCampanhas, { filtro: { tipo, ...periodo } }, (dados) => dados.campanhas);
  const nova = useCan()('cobranca.emitir') && <NewButton to="/campanhas/nova">Nova campanha</NewButton>;
  const filtrada = Boolean(tipo ?? periodo.de ?? periodo.ate);
  return (
    <Page title="Cobrança amigável" subtitle="As campanhas, e o que cada uma trouxe" help={AJUDA} actions={nova}>
      <Section>
        <DataTable
          label="Campanhas"
          rows={campanhas}
          rowKey={({ id }) => id}
          exportAs="campanhas"
          filters={
            <>
              {porTipo}
              {porPeriodo}
            </>
          }
          columns={[
            { label: 'Campanha', value: ({ nome }) => nome, link: ({ id }) => `/campanhas/${id}` },
            { label: 'Papel', value: (campanha) => PAPEIS[campanha.tipo] },
            { label: 'Criada em', kind: 'date', value: ({ criadaEm }) => criadaEm },
            { label: 'Avisos', kind: 'number', value: ({ resultado }) => resultado.avisos },
            { label: 'Atendidos', kind: 'number', value: ({ resultado }) => resultado.atendidos },
            { label: 'Cobrado', kind: 'money', value: ({ resultado }) => resultado.cobrado },
            { label: 'Arrecadado', kind: 'money', value: ({ resultado }) => resultado.arrecadado },
            { label: 'Parcelado', kind: 'money', value: ({ resultado }) => resultado.parcelado },
          ]}
          empty={
            <Empty
              icon={IconMailDollar}
              title={filtrada ? 'Nenhuma campanha com esses filtros' : 'Nenhuma campanha até agora'}
            >
              {!filtrada && 'Uma carta com a guia é o jeito mais barato de cobrar. Você vê os totais antes de emitir.'}
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
