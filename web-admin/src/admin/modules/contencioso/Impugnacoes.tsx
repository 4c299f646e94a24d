import { Button } from '@mantine/core';
import { IconScale } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useList } from '@/shared/api';
import { FASES } from '@/shared/contencioso';
import { useCan } from '@/shared/session';
import { DataTable, Empty, Page, SearchInput, Section, Status, useChoice, useParam, usePeriod } from '@/shared/ui';
import { Prazo } from '../processos/Prazo';
import { ListaDeImpugnacoes } from './impugnacoes.generated';

const AJUDA = [
  'Cada impugnação vai ao julgador com menos processos. Quem lavrou o auto, fez a réplica ou julgou a primeira instância está impedido.',
  'Os débitos só mudam quando a decisão é definitiva: quando o interessado a aceita, ou o seu prazo acaba. Depois há um prazo para pagar, e a cobrança recomeça sozinha.',
];

const NOMES_DAS_FASES = Object.fromEntries(Object.entries(FASES).map(([fase, [nome]]) => [fase, nome]));

export default function Impugnacoes() {
  const [busca, setBusca] = useParam('busca', '');
  const [fase, porFase] = useChoice<keyof typeof FASES>('fase', 'Fase', NOMES_DAS_FASES, 'Todas');
  const [com, porResponsavel] = useChoice('com', 'Com quem', { eu: 'Comigo' }, 'Qualquer pessoa');
  const [periodo, porPeriodo] = usePeriod('Apresentadas de');
  const filtro = { busca: busca || undefined, fase, comigo: com && true, ...periodo };
  const lista = useList(ListaDeImpugnacoes, { filtro }, ({ impugnacoes }) => impugnacoes);
  const rito = useCan()('contencioso.configurar') && (
    <Button component={Link} to="/contencioso/rito" variant="default">
      Instâncias e alçadas
    </Button>
  );
  return (
    <Page title="Contencioso" help={AJUDA} actions={rito}>
      <Section>
        <DataTable
          label="Impugnações"
          rows={lista}
          exportAs="impugnacoes"
          columns={[
            {
              label: 'Processo',
              kind: 'code',
              value: ({ processo }) => processo.numero,
              link: ({ processo }) => `/processos/${processo.id}`,
            },
            { label: 'Impugnante', value: ({ processo }) => processo.contribuinte?.nome },
            { label: 'O que impugna', value: ({ processo }) => processo.assunto },
            { label: 'Principal', kind: 'money', value: ({ valor }) => valor },
            { label: 'Apresentada', kind: 'date', value: ({ apresentadaEm }) => apresentadaEm },
            {
              label: 'Fase',
              value: (uma) => `${FASES[uma.fase][0]}${uma.tempestiva ? '' : ' (fora do prazo)'}`,
              render: (uma) => (
                <>
                  <Status of={FASES[uma.fase]} /> {!uma.tempestiva && <Status of={['Fora do prazo', 'red']} />}
                </>
              ),
            },
            { label: 'Com', value: ({ processo }) => processo.responsavel?.nome },
            {
              label: 'Prazo',
              kind: 'date',
              value: ({ processo }) => processo.prazoDaEtapa,
              render: ({ processo }) => processo.prazoDaEtapa && <Prazo ate={processo.prazoDaEtapa} />,
            },
          ]}
          filters={
            <>
              <SearchInput label="Processo, nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porFase}
              {porResponsavel}
              {porPeriodo}
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty title="Nenhuma impugnação com esses filtros" />
            ) : (
              <Empty icon={IconScale} title="Nenhuma impugnação para você ver">
                Elas chegam pelo portal. No balcão, marque um débito do contribuinte e escolha “Impugnar”.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
