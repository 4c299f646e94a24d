import { Autocomplete, Button, Group, Stack, Text } from '@mantine/core';
import { IconClipboard, IconPercentage } from '@tabler/icons-react';
import { Fragment, useState } from 'react';
import { normalizar } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { count, number } from '@/shared/format';
import { useCan } from '@/shared/session';
import { AddButton, SearchInput } from '@/shared/ui';
import { Cifra } from './Cifra';
import { ColarTabela, ReajustarTabela } from './dialogos-da-tabela';
import classes from './editor.module.css';
import { ChavesDoCadastro } from './parametros.generated';
import { novaLinha, rotuloDe, type EditorProps, type Linha } from './rascunho';
import { Remover } from './Remover';

/** A planta de valores may have thousands. The others are reached by searching. */
const LINHAS_A_VISTA = 30;

/** Rows that no property would read: most often a misspelling. */
function SemImoveis({ linhas, doCadastro }: { linhas: Linha[]; doCadastro: string[] }) {
  const conhecidas = new Set(doCadastro.map(normalizar));
  const estranhas = linhas
    .filter(({ chave }) => chave.trim() && !conhecidas.has(normalizar(chave)))
    .map(({ chave }) => `"${chave}"`);
  if (doCadastro.length === 0 || estranhas.length === 0) return null;
  return (
    <Text size="sm" c="yellow.8">
      Nenhum imóvel do cadastro tem {estranhas.slice(0, 5).join(', ')}
      {estranhas.length > 5 && ` e mais ${number(estranhas.length - 5)}`}. Confira a grafia.
    </Text>
  );
}

export function EditorDeTabela({ parametro, form }: EditorProps) {
  const { codigo, chaves: fixas, unidade, nomeDaChave } = parametro;
  const { linhas } = form.values;
  const [busca, setBusca] = useState('');
  const [incluidas, setIncluidas] = useState<number[]>([]);
  const [dialogo, setDialogo] = useState<'colar' | 'reajustar'>();
  const sugere = useCan()('imoveis.ler') && nomeDaChave !== null;
  const doCadastro =
    useQuery(ChavesDoCadastro, { codigo }, { enabled: sugere }).data?.parametro?.chavesDoCadastro ?? [];

  const nome = nomeDaChave ?? 'Item';
  const procurado = linhas.length > LINHAS_A_VISTA ? normalizar(busca) : '';
  const aVista = [...linhas.entries()]
    .filter(([, { id, chave }]) => incluidas.includes(id) || normalizar(chave).includes(procurado))
    .filter(([, { id }], ordem) => incluidas.includes(id) || ordem < LINHAS_A_VISTA);
  // A row stays in view while its key is typed, whatever the search.
  const manter = (id: number) => setIncluidas((ids) => (ids.includes(id) ? ids : [...ids, id]));
  const trocar = (novas: Linha[]) => form.setFieldValue('linhas', novas);

  function incluir() {
    const linha = novaLinha();
    manter(linha.id);
    form.insertListItem('linhas', linha);
  }

  return (
    <Stack gap="xs">
      {linhas.length > LINHAS_A_VISTA && (
        <SearchInput label="Buscar na tabela" flex="none" value={busca} onChange={setBusca} />
      )}
      {linhas.length === 0 ? (
        <Text size="sm" c="dimmed">
          A tabela está vazia. Inclua linhas ou cole-as de uma planilha.
        </Text>
      ) : (
        <div className={classes.linhas}>
          <span className={classes.cabecalho}>{fixas ? '' : nome}</span>
          <span className={classes.cabecalho}>Valor</span>
          <span />
          {aVista.map(([posicao, { id, chave }]) => (
            <Fragment key={id}>
              {fixas ? (
                <Text className={classes.rotulo}>{rotuloDe(parametro, chave)}</Text>
              ) : (
                <Autocomplete
                  aria-label={`${nome} da linha ${posicao + 1}`}
                  required
                  autoFocus={!chave}
                  data={doCadastro}
                  limit={8}
                  {...form.getInputProps(`linhas.${posicao}.chave`)}
                  onFocus={() => manter(id)}
                />
              )}
              <Cifra
                aria-label={fixas ? rotuloDe(parametro, chave) : `Valor da linha ${posicao + 1}`}
                unidade={unidade}
                {...form.getInputProps(`linhas.${posicao}.valor`)}
              />
              {fixas ? (
                <span />
              ) : (
                <Remover
                  label={`Remover a linha ${posicao + 1}`}
                  onClick={() => form.removeListItem('linhas', posicao)}
                />
              )}
            </Fragment>
          ))}
        </div>
      )}
      {aVista.length < linhas.length && (
        <Text size="sm" c="dimmed">
          Mostrando {number(aVista.length)} de {count(linhas.length, 'linha', 'linhas')}. Todas serão salvas.
        </Text>
      )}
      <SemImoveis linhas={linhas} doCadastro={doCadastro} />
      <Group gap="xs">
        {!fixas && (
          <>
            <AddButton onClick={incluir}>Incluir linha</AddButton>
            <Button
              variant="default"
              size="xs"
              leftSection={<IconClipboard size={14} aria-hidden />}
              onClick={() => setDialogo('colar')}
            >
              Colar de planilha
            </Button>
          </>
        )}
        {linhas.length > 0 && unidade && unidade !== '%' && (
          <Button
            variant="default"
            size="xs"
            leftSection={<IconPercentage size={14} aria-hidden />}
            onClick={() => setDialogo('reajustar')}
          >
            Reajustar tudo
          </Button>
        )}
      </Group>
      {dialogo === 'colar' && (
        <ColarTabela nome={nome} linhas={linhas} onChange={trocar} onClose={() => setDialogo(undefined)} />
      )}
      {dialogo === 'reajustar' && (
        <ReajustarTabela linhas={linhas} onChange={trocar} onClose={() => setDialogo(undefined)} />
      )}
    </Stack>
  );
}
