import { Badge, Chip, Group, Text } from '@mantine/core';
import { useList } from '@/shared/api';
import { number } from '@/shared/format';
import { DataTable, Empty, Section, useParam, type Column } from '@/shared/ui';
import { OcorrenciasDeBoletos as Listar, type OcorrenciasDeBoletosQuery } from './boletos.generated';
import { usePartes } from './permissoes';

type Ocorrencia = NonNullable<OcorrenciasDeBoletosQuery['retorno']>['ocorrenciasDeBoletos']['nodes'][number];

const EFEITOS: Record<Ocorrencia['efeito'], { rotulo: string; cor: string; explicacao?: string }> = {
  ACEITO: { rotulo: 'Pode ser pago', cor: 'green' },
  RECUSADO: { rotulo: 'Recusado', cor: 'red', explicacao: 'Corrija a causa e reenvie-o na tela Boletos.' },
  BAIXADO: { rotulo: 'Deixou de valer', cor: 'gray', explicacao: 'Se o débito segue em aberto, emita a segunda via.' },
  ESTORNADO: { rotulo: 'Estornado', cor: 'red', explicacao: 'O pagamento foi desfeito.' },
  SEM_PAGAMENTO: {
    rotulo: 'Nada a estornar',
    cor: 'yellow',
    explicacao: 'Se o pagamento vier em um retorno anterior, ele será estornado.',
  },
  A_CONFERIR: {
    rotulo: 'A conferir',
    cor: 'yellow',
    explicacao: 'Nada mudou aqui. Confira o boleto e o extrato no banco.',
  },
  DESCONHECIDO: {
    rotulo: 'Não emitido aqui',
    cor: 'yellow',
    explicacao: 'Nenhum boleto do convênio tem este número e este valor.',
  },
  NENHUM: { rotulo: 'Nada a mudar', cor: 'gray' },
};

function Nota({ children }: { children: string | null | undefined }) {
  return (
    <Text size="xs" c="dimmed" maw={280}>
      {children}
    </Text>
  );
}

const informe = ({ descricao, movimento }: Ocorrencia) => `${descricao} (${movimento})`;

const COLUNAS: readonly Column<Ocorrencia>[] = [
  { label: 'Linha', kind: 'code', value: ({ linha }) => linha },
  { label: 'Dia', kind: 'date', value: ({ ocorridoEm }) => ocorridoEm },
  { label: 'Nosso número', kind: 'code', value: ({ nossoNumero }) => nossoNumero },
  { label: 'Guia', kind: 'code', value: ({ guia }) => guia?.numero, link: ({ guia }) => guia && `/guias/${guia.id}` },
  {
    label: 'Valor',
    kind: 'money',
    value: ({ valor }) => valor,
    link: ({ pagamento }) => pagamento && `/pagamentos/${pagamento.id}`,
  },
  { label: 'Tarifa', kind: 'money', value: ({ tarifa }) => tarifa },
  {
    label: 'O banco informou',
    value: (ocorrencia) => [informe(ocorrencia), ocorrencia.motivo].filter(Boolean).join('. '),
    render: (ocorrencia) => (
      <div>
        {informe(ocorrencia)}
        <Nota>{ocorrencia.motivo}</Nota>
      </div>
    ),
  },
  {
    label: 'Efeito',
    value: ({ efeito }) => EFEITOS[efeito].rotulo,
    render: ({ efeito }) => (
      <div>
        <Badge color={EFEITOS[efeito].cor}>{EFEITOS[efeito].rotulo}</Badge>
        <Nota>{EFEITOS[efeito].explicacao}</Nota>
      </div>
    ),
  },
];

interface Props {
  retorno: {
    id: string;
    nsa: number;
    efeitosNosBoletos: readonly { efeito: Ocorrencia['efeito']; quantidade: number }[];
  };
}

/** What a CNAB return says besides payments. */
export function OcorrenciasDeBoletos({ retorno: { id, nsa, efeitosNosBoletos: somas } }: Props) {
  const [escolhido, escolher] = useParam('efeito', '');
  const efeito = somas.find((soma) => soma.efeito === escolhido)?.efeito;
  const pedido = { id, efeito, comGuia: usePartes().comGuia };
  const lista = useList(Listar, pedido, ({ retorno }) => retorno?.ocorrenciasDeBoletos);
  return (
    <Section title="Respostas sobre os boletos" description="Registros, recusas, baixas, estornos e tarifas.">
      <DataTable
        label="Respostas sobre os boletos"
        rows={lista}
        rowKey={(ocorrencia) => ocorrencia.id}
        exportAs={`retorno-${nsa}-boletos`}
        columns={COLUNAS}
        empty={<Empty title="Nenhuma resposta com esse efeito" />}
        filters={
          somas.length > 1 ? (
            <Chip.Group value={efeito ?? ''} onChange={escolher}>
              <Group gap={6} flex={1} role="radiogroup" aria-label="Mostrar as respostas">
                <Chip value="">Todas</Chip>
                {somas.map((soma) => (
                  <Chip key={soma.efeito} value={soma.efeito}>
                    {EFEITOS[soma.efeito].rotulo}: {number(soma.quantidade)}
                  </Chip>
                ))}
              </Group>
            </Chip.Group>
          ) : undefined
        }
      />
    </Section>
  );
}
