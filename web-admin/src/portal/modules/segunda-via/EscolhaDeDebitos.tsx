import { Anchor, Badge, Checkbox, Paper, Text, Title } from '@mantine/core';
import { useState } from 'react';
import { count, date, money, sumMoney } from '@/shared/format';
import { ActionButton } from '@/shared/ui';
import classes from './EscolhaDeDebitos.module.css';
import type { CotaUnicaDaConsultaFragment, DebitoDaConsultaFragment as Debito } from './segunda-via.generated';

type Marcar = (debitos: readonly Debito[], marcado: boolean) => void;

function Linha({ debito, marcado, marcar }: { debito: Debito; marcado: boolean; marcar: Marcar }) {
  const { descricao, vencimento, acrescimos, total, vencido, pagavel } = debito;
  return (
    <li>
      <label className={classes.debito}>
        <Checkbox
          checked={marcado}
          disabled={!pagavel}
          onChange={({ currentTarget }) => marcar([debito], currentTarget.checked)}
        />
        <span className={classes.descricao}>{descricao}</span>
        <span className={classes.valor}>{money(total)}</span>
        <span className={classes.detalhe}>
          {vencido ? 'Venceu' : 'Vence'} em {date(vencimento)}
          {acrescimos !== '0.00' && <span>Inclui {money(acrescimos)} pelo atraso</span>}
          {!pagavel && <Badge color="gray">Só no atendimento</Badge>}
        </span>
      </label>
    </li>
  );
}

interface GrupoProps {
  titulo: string;
  nota?: string;
  cor?: string;
  debitos: readonly Debito[];
  marcados: readonly Debito[];
  marcar: Marcar;
}

function Grupo({ titulo, nota, cor, debitos, marcados, marcar }: GrupoProps) {
  if (debitos.length === 0) return null;
  const pagaveis = debitos.filter(({ pagavel }) => pagavel);
  const todos = pagaveis.every((debito) => marcados.includes(debito));
  return (
    <Paper component="section" className={classes.grupo}>
      <header>
        <Title order={2} c={cor}>
          {titulo}
        </Title>
        {pagaveis.length > 1 && (
          <Anchor component="button" type="button" fz="sm" py={2} onClick={() => marcar(pagaveis, !todos)}>
            {todos ? 'Desmarcar todos' : 'Marcar todos'}
          </Anchor>
        )}
        {nota && (
          <Text size="sm" c="dimmed" w="100%">
            {nota}
          </Text>
        )}
      </header>
      <ul>
        {debitos.map((debito) => (
          <Linha key={debito.id} debito={debito} marcado={marcados.includes(debito)} marcar={marcar} />
        ))}
      </ul>
    </Paper>
  );
}

/** What most people have come for: all that is late or, with nothing late, the next one due. */
function sugestao(debitos: readonly Debito[]): Set<string> {
  const cobraveis = debitos.filter(({ pagavel, suspenso }) => pagavel && !suspenso);
  const vencidos = cobraveis.filter(({ vencido }) => vencido);
  return new Set((vencidos.length > 0 ? vencidos : cobraveis.slice(0, 1)).map(({ id }) => id));
}

interface Props {
  debitos: readonly Debito[];
  cotasUnicas: readonly CotaUnicaDaConsultaFragment[];
  pagar: (debitoIds: string[]) => Promise<void>;
}

export function EscolhaDeDebitos({ debitos, cotasUnicas, pagar }: Props) {
  const [ids, setIds] = useState(() => sugestao(debitos));
  const marcados = debitos.filter(({ id, pagavel }) => pagavel && ids.has(id));
  const maisBarata = cotasUnicas.find(({ debitoIds }) => debitoIds.every((id) => ids.has(id)));
  const exigiveis = debitos.filter(({ suspenso }) => !suspenso);

  const marcar: Marcar = (estes, marcado) => {
    const depois = debitos.filter((debito) => (estes.includes(debito) ? marcado : ids.has(debito.id)));
    setIds(new Set(depois.map(({ id }) => id)));
  };
  const comum = { marcados, marcar };

  return (
    <>
      <Grupo titulo="Vencidos" cor="red.8" debitos={exigiveis.filter(({ vencido }) => vencido)} {...comum} />
      <Grupo titulo="A vencer" debitos={exigiveis.filter(({ vencido }) => !vencido)} {...comum} />
      <Grupo
        titulo="Com a cobrança suspensa"
        nota="Você não precisa pagá-los enquanto durar a suspensão."
        debitos={debitos.filter(({ suspenso }) => suspenso)}
        {...comum}
      />
      <Paper className={classes.total} shadow="lg">
        <div role="status">
          <Text size="sm" c="dimmed">
            {marcados.length > 0 ? count(marcados.length, 'débito marcado', 'débitos marcados') : 'Marque o que pagar'}
          </Text>
          <Text fz="xl" fw={700} lh={1.2}>
            {money(sumMoney(marcados.map(({ total }) => total)))}
          </Text>
        </div>
        <ActionButton disabled={marcados.length === 0} action={() => pagar(marcados.map(({ id }) => id))}>
          Gerar guia
        </ActionButton>
        {maisBarata && (
          <Text size="sm" fw={550} c="green.8" w="100%" role="alert">
            Pela cota única, acima, o {maisBarata.descricao} sai {money(maisBarata.desconto)} mais barato.
          </Text>
        )}
      </Paper>
    </>
  );
}
