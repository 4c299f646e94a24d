import { Alert, Divider, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { date, money } from '../format';
import { Pecas } from '../pecas';
import { DataTable, Section, Status, type Standing } from '../ui';
import type { ImpugnacaoFragment, JulgamentoFragment, ObjetoImpugnadoFragment } from './contencioso.generated';
import { DESFECHOS, FASES } from './palavras';

function Objeto({ objeto, tempestiva }: { objeto: ObjetoImpugnadoFragment; tempestiva: boolean }) {
  const { descricao, valor, desfecho, recorrido, mantido, pagarAte } = objeto;
  const emCurso: Standing = tempestiva ? ['Cobrança suspensa', 'blue'] : ['Cobrança não suspensa', 'yellow'];
  return (
    <Stack gap={2}>
      <Group gap="xs">
        <Text fw={550}>{descricao}</Text>
        <Status of={desfecho ? DESFECHOS[desfecho] : emCurso} />
        {recorrido && !desfecho && <Status of={['Com recurso', 'gray']} />}
      </Group>
      <Text size="sm">
        Principal impugnado: {money(valor)}.{mantido && ` Mantido: ${money(mantido)}.`}
        {pagarAte && ` O prazo para pagar ou parcelar vai até ${date(pagarAte)}.`}
      </Text>
    </Stack>
  );
}

function Decisao({ julgamento, objetos }: { julgamento: JulgamentoFragment; objetos: ImpugnacaoFragment['objetos'] }) {
  const { instancia, esclarece, proferidoEm, exonerado, deOficio, julgados, andamento } = julgamento;
  const titulo = `Decisão de ${instancia === 1 ? 'primeira' : 'segunda'} instância${esclarece ? ', esclarecida' : ''}`;
  return (
    <Stack gap="xs">
      <Divider />
      <Title order={3}>{titulo}</Title>
      <Text size="sm" c="dimmed">
        {andamento.autor}, em {date(proferidoEm)}. Exonera de {money(exonerado)}.
        {deOficio && ' Por passar da alçada, a exoneração só vale se a segunda instância a confirmar.'}
      </Text>
      {julgados.map(({ objetoId, resultado, valores }) => {
        const descricao = objetos.find(({ id }) => id === objetoId)?.descricao ?? '';
        return (
          <Stack key={objetoId} gap={4}>
            <Text size="sm">
              {descricao} <Status of={DESFECHOS[resultado]} />
            </Text>
            {resultado === 'PROCEDENTE_EM_PARTE' && (
              <DataTable
                label={`${titulo}: ${descricao}`}
                rows={valores}
                empty={null}
                columns={[
                  { label: 'Valor', value: (valor) => valor.descricao },
                  { label: 'Lançado', kind: 'money', value: ({ lancado }) => lancado },
                  { label: 'Mantido', kind: 'money', value: ({ mantido }) => mantido },
                ]}
              />
            )}
          </Stack>
        );
      })}
      <Pecas pecas={andamento.pecas} />
    </Stack>
  );
}

interface Props {
  impugnacao: ImpugnacaoFragment;
  /** What to say while a decision awaits its ciência. */
  semCiencia: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

/** A dispute on its case's page, in either area. */
export function Quadro({ impugnacao, semCiencia, children }: Props) {
  const { fase, tempestiva, apresentadaEm, prazoAte, aguardaCiencia, objetos, julgamentos } = impugnacao;
  const fimDoPrazo = fase.startsWith('PRAZO') && !aguardaCiencia && julgamentos.at(-1)?.prazoAte;
  const prazo = prazoAte ? `O último dia para impugnar: ${date(prazoAte)}.` : 'Não constava notificação do lançamento.';
  return (
    <Section
      title="O que se discute"
      description={`Apresentada em ${date(apresentadaEm)}${tempestiva ? '' : ', fora do prazo'}. ${prazo}`}
      actions={<Status of={FASES[fase]} />}
    >
      {aguardaCiencia && (
        <Alert color="yellow" role="note">
          {semCiencia}
        </Alert>
      )}
      {fimDoPrazo && (
        <Alert color="yellow" role="note">
          O prazo {fase === 'PRAZO_DE_RECURSO' ? 'para recorrer' : 'após a decisão'} vai até {date(fimDoPrazo)}. Os
          débitos só mudam quando ela for definitiva.
        </Alert>
      )}
      {objetos.map((objeto) => (
        <Objeto key={objeto.id} objeto={objeto} tempestiva={tempestiva} />
      ))}
      {children}
      {julgamentos.toReversed().map((julgamento) => (
        <Decisao key={julgamento.id} julgamento={julgamento} objetos={objetos} />
      ))}
    </Section>
  );
}
