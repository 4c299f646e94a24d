import { NativeSelect, Text, TextInput } from '@mantine/core';
import { count } from '@/shared/format';
import classes from './importacao.module.css';
import { leituraDe, traducaoDe, traduzir, type Campo, type Coluna, type Regra } from './mapa';

const MARCAS = [
  { value: '', label: 'Descobrir pelos outros números da coluna' },
  { value: ',', label: 'Vírgula: 1.234 é mil duzentos e trinta e quatro' },
  { value: '.', label: 'Ponto: 1.234 é pouco mais que um' },
];

/** A select holds only text, and the empty one already means "leave it empty". */
const SEM_TRADUCAO = '?';

const ehNumero = ({ tipo }: Campo) => tipo === 'decimal' || tipo === 'inteiro';

export const temAjustes = (campo: Campo, coluna: Coluna): boolean =>
  ehNumero(campo) ||
  campo.opcoes !== null ||
  (campo.tipo === 'texto' && campo.nome !== 'inscricao' && coluna.valores !== null);

interface TraducaoProps {
  campo: Campo;
  de: string;
  nota?: string;
  para: string | undefined;
  /** What is read with no translation. */
  lido?: string;
  onChange: (para: string | undefined) => void;
}

function Traducao({ campo, de, nota, para, lido, onChange }: TraducaoProps) {
  const rotulo = `${campo.rotulo}: ${de}`;
  const opcoes = campo.opcoes && [
    ...(lido === undefined ? [{ value: SEM_TRADUCAO, label: 'Rejeitar a linha' }] : []),
    ...campo.opcoes.map((opcao) => ({ value: opcao.valor, label: opcao.rotulo })),
    ...(campo.obrigatorio ? [] : [{ value: '', label: 'Deixar vazio' }]),
  ];
  return (
    <>
      <Text size="sm">
        {de}{' '}
        <Text span size="xs" c="dimmed" display="inline-block">
          {nota}
        </Text>
      </Text>
      {opcoes ? (
        <NativeSelect
          size="xs"
          aria-label={rotulo}
          data={opcoes}
          data-missing={(nota !== undefined && (para ?? lido) === undefined) || undefined}
          value={para ?? lido ?? SEM_TRADUCAO}
          onChange={({ currentTarget: { value } }) => onChange(value === SEM_TRADUCAO ? undefined : value)}
        />
      ) : (
        <TextInput
          size="xs"
          aria-label={rotulo}
          placeholder="Fica como está"
          value={para ?? ''}
          onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}
        />
      )}
    </>
  );
}

interface AjustesProps {
  campo: Campo;
  coluna: Coluna;
  regra: Regra;
  onChange: (regra: Regra) => void;
}

/** How a column's values become the field's: its decimal mark, or what each one means. */
export function Ajustes({ campo, coluna, regra, onChange }: AjustesProps) {
  const vazia = coluna.valores?.find(({ texto }) => !texto) ?? { texto: '', linhas: 0, leituras: [] };
  // Of a number, only the empty cell is worth translating: a vacant lot often has no built area.
  const valores = ehNumero(campo) ? [vazia] : (coluna.valores ?? []);
  return (
    <div className={classes.ajustes}>
      {ehNumero(campo) && (
        <>
          <Text size="sm">Marca decimal</Text>
          <NativeSelect
            size="xs"
            aria-label={`${campo.rotulo}: marca decimal`}
            data={MARCAS}
            value={regra.decimal ?? ''}
            onChange={({ currentTarget }) => onChange({ ...regra, decimal: currentTarget.value || undefined })}
          />
        </>
      )}
      {valores.map((valor) => (
        <Traducao
          key={valor.texto}
          campo={campo}
          de={valor.texto || 'Célula vazia'}
          nota={valor.linhas > 0 ? count(valor.linhas, 'linha', 'linhas') : undefined}
          para={traducaoDe(regra, valor.texto)}
          lido={leituraDe(campo, valor) ?? (valor.texto ? regra.outros : undefined)}
          onChange={(para) => onChange(traduzir(regra, valor.texto, para))}
        />
      ))}
      {(campo.opcoes !== null || regra.outros !== undefined) && (
        <Traducao
          campo={campo}
          de="Qualquer outro valor"
          para={regra.outros}
          onChange={(outros) => onChange({ valores: {}, ...regra, outros })}
        />
      )}
    </div>
  );
}
