import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useMutation } from '../api';
import { date, money, sumMoney } from '../format';
import { PecaLink } from '../pecas';
import { ActionButton, Facts, Section, Status } from '../ui';
import { EmitirGuiaDoAuto, type AutoComItensFragment } from './auto.generated';
import { ItemDoAuto } from './ItemDoAuto';
import { SITUACOES_DO_AUTO } from './palavras';

interface AutoProps {
  auto: AutoComItensFragment;
  /** Where a guia's page is, for whoever may issue one. */
  paginaDaGuia?: (guiaId: string) => string;
  /** In place of its name, on a page that has that already. */
  title?: string;
  actions?: ReactNode;
}

/** An auto with its items: how each stands, what it costs today, and its guia. */
export function Auto({ auto, paginaDaGuia, title = `Auto de infração nº ${auto.numero}`, actions }: AutoProps) {
  const { situacao, lavradoEm, cienteEm, prazoAte, canceladoEm, total, exemplo, papel, itens } = auto;
  const [emitir, navigate] = [useMutation(EmitirGuiaDoAuto), useNavigate()];
  const contas = itens.flatMap(({ conta }) => conta ?? []);

  function guia(rotulo: string, debitoIds: string[], variant?: 'default') {
    if (!paginaDaGuia) return null;
    const abrir = async () => {
      const { emitirGuia } = await emitir({ input: { debitoIds, contribuinteId: auto.contribuinte.id } });
      await navigate(paginaDaGuia(emitirGuia.guia.id));
    };
    return (
      <ActionButton variant={variant} action={abrir}>
        {rotulo}
      </ActionButton>
    );
  }

  return (
    <Section title={title} description={<Status of={SITUACOES_DO_AUTO[situacao]} />} actions={actions}>
      <Facts
        items={[
          { label: 'Lavrado em', value: date(lavradoEm) },
          { label: 'Valor lavrado', value: money(total) },
          { label: 'Ciência', value: cienteEm && date(cienteEm) },
          { label: 'Pagar ou impugnar até', value: !canceladoEm && prazoAte && date(prazoAte) },
          { label: 'Cancelado em', value: canceladoEm && date(canceladoEm) },
        ]}
      />
      {papel && <PecaLink peca={papel} />}
      {situacao === 'AGUARDANDO_CIENCIA' && (
        <Text size="sm">Nada é devido até a ciência. O prazo de defesa conta dela.</Text>
      )}
      {itens.map((item) => (
        <ItemDoAuto
          key={item.id}
          item={item}
          guia={item.conta && guia(`Emitir guia do item ${item.numero}`, item.conta.debitoIds, 'default')}
        />
      ))}
      {contas.length > 1 && (
        <Group justify="space-between" gap="xs">
          <Text fw={650}>Para quitar tudo hoje: {money(sumMoney(contas.map((conta) => conta.total)))}</Text>
          {guia(
            'Emitir guia de tudo',
            contas.flatMap(({ debitoIds }) => debitoIds),
          )}
        </Group>
      )}
      {exemplo && (
        <Text size="sm" c="dimmed">
          As multas saíram de regras de exemplo, sem base em lei municipal.
        </Text>
      )}
    </Section>
  );
}
