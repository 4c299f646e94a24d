import { Badge, Button, Group, MultiSelect, NativeSelect, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { distintos } from '@core/kernel';
import { count } from '@/shared/format';
import { Ajustes, temAjustes } from './Ajustes';
import { useCadastro } from './cadastros';
import classes from './importacao.module.css';
import { semTraducao, type Campo, type Coluna, type Regra } from './mapa';

interface LinhaDoCampoProps {
  campo: Campo;
  colunas: readonly Coluna[];
  regra: Regra;
  /** The column that was suggested for its likeness alone. */
  palpite: string | undefined;
  erro: ReactNode;
  onChange: (regra: Regra | undefined) => void;
}

const COLUNA = 'coluna:';

const OUTRAS_ORIGENS: Record<string, { label: string; regra: Regra }> = {
  constante: { label: 'O mesmo valor para todos', regra: { constante: '' } },
  derivar: { label: 'Código gerado de colunas', regra: { derivar: [] } },
  linha: { label: 'Um código gerado da linha inteira', regra: { derivar: 'linha' } },
};

function origemDe({ coluna, constante, derivar }: Regra): string {
  if (derivar) return derivar === 'linha' ? 'linha' : 'derivar';
  if (constante !== undefined) return 'constante';
  return coluna === undefined ? '' : COLUNA + coluna;
}

function origensDe(campo: Campo, nomes: readonly string[], atual: string, semInscricao: readonly string[]) {
  const possiveis = campo.nome === 'inscricao' ? semInscricao : ['constante'];
  const outras = Object.entries(OUTRAS_ORIGENS).filter(([value]) => possiveis.includes(value) || value === atual);
  return [
    { value: '', label: campo.obrigatorio ? 'Escolha…' : 'Não importar' },
    { group: 'Colunas do arquivo', items: nomes.map((nome) => ({ value: COLUNA + nome, label: nome })) },
    { group: 'O arquivo não traz', items: outras.map(([value, { label }]) => ({ value, label })) },
  ];
}

/** What a source other than a column needs to be told. */
function Complemento({
  campo,
  nomes,
  regra,
  onChange,
}: Pick<LinhaDoCampoProps, 'campo' | 'regra' | 'onChange'> & { nomes: string[] }) {
  if (regra.derivar === 'linha')
    return (
      <Text size="sm" c="dimmed">
        Linhas iguais contam como um imóvel só. Se uma célula mudar, a linha vira outro imóvel na próxima importação.
      </Text>
    );
  if (regra.derivar) {
    return (
      <MultiSelect
        aria-label={`Colunas que geram ${campo.rotulo}`}
        placeholder="Setor, quadra, lote…"
        data={nomes}
        value={regra.derivar}
        onChange={(derivar) => onChange({ ...regra, derivar })}
      />
    );
  }
  if (regra.constante === undefined) return null;
  const props = {
    'aria-label': `Valor de ${campo.rotulo}`,
    maw: 260,
    value: regra.constante,
    onChange: ({ currentTarget }: { currentTarget: { value: string } }) => onChange({ constante: currentTarget.value }),
  };
  if (!campo.opcoes) return <TextInput placeholder={campo.tipo === 'data' ? 'dd/mm/aaaa' : 'O valor'} {...props} />;
  const opcoes = campo.opcoes.map(({ valor, rotulo }) => ({ value: valor, label: rotulo }));
  return <NativeSelect data={[{ value: '', label: 'Escolha…' }, ...opcoes]} {...props} />;
}

export function LinhaDoCampo({ campo, colunas, regra, palpite, erro, onChange }: LinhaDoCampoProps) {
  const { semInscricao } = useCadastro();
  const [escolhido, setEscolhido] = useState<boolean>();
  const nomes = distintos(colunas.map(({ nome }) => nome));
  const origem = origemDe(regra);
  const coluna = regra.derivar ? undefined : colunas.find(({ nome }) => nome === regra.coluna);
  const pendentes = coluna ? semTraducao(campo, regra, coluna).length : 0;
  const ajustada = (regra.valores ?? regra.decimal) !== undefined;
  const aberto = escolhido ?? (pendentes > 0 || ajustada);

  function trocar(nova: string) {
    setEscolhido(undefined);
    onChange(nova.startsWith(COLUNA) ? { coluna: nova.slice(COLUNA.length) } : OUTRAS_ORIGENS[nova]?.regra);
  }

  return (
    <fieldset className={classes.campo} aria-label={campo.rotulo}>
      <div className={classes.rotulo}>
        <Text size="sm" fw={600} lh={1.25}>
          {campo.rotulo}
        </Text>
        <Text size="xs" c="dimmed">
          {campo.obrigatorio ? 'obrigatório' : campo.daEdificacao && 'obrigatório se há construção'}
        </Text>
      </div>
      <NativeSelect
        aria-label={`Origem de ${campo.rotulo}`}
        data-path={campo.nome}
        data-missing={((campo.obrigatorio || campo.daEdificacao) && !origem) || undefined}
        data={origensDe(campo, nomes, origem, semInscricao)}
        value={origem}
        error={erro}
        onChange={({ currentTarget }) => trocar(currentTarget.value)}
      />
      <div className={classes.detalhe}>
        {coluna ? (
          <Group gap="xs" wrap="nowrap">
            <Text size="sm" c="dimmed" truncate flex={1}>
              {coluna.exemplos.join(' · ') || 'A coluna está vazia'}
            </Text>
            {pendentes > 0 && (
              <Badge color="yellow">{count(pendentes, 'valor a traduzir', 'valores a traduzir')}</Badge>
            )}
            {pendentes === 0 && palpite === coluna.nome && <Badge color="blue">Sugestão: confira</Badge>}
            {temAjustes(campo, coluna) && (
              <Button
                variant="subtle"
                size="compact-sm"
                flex="none"
                aria-expanded={aberto}
                onClick={() => setEscolhido(!aberto)}
              >
                Ajustar
              </Button>
            )}
          </Group>
        ) : (
          <Complemento campo={campo} nomes={nomes} regra={regra} onChange={onChange} />
        )}
      </div>
      {coluna && aberto && <Ajustes campo={campo} coluna={coluna} regra={regra} onChange={onChange} />}
    </fieldset>
  );
}
