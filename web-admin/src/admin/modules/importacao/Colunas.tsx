import { Button, FileButton, Group, NativeSelect } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { useState } from 'react';
import { Link } from 'react-router';
import { request, upload, useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { Failure, Loading, notify, notifyFailure, saveFile, Section } from '@/shared/ui';
import { useCadastro } from './cadastros';
import { EditorDoMapa } from './EditorDoMapa';
import { ExaminarPlanilha, LerMapaDeColunas } from './importacao.generated';
import { comoSeVe, type Campo, type Mapa } from './mapa';

interface Rascunho {
  /** What the suggestion starts from: a sheet, or a map from a file. */
  readonly base?: unknown;
  /** The suggestion, once the user has changed it. */
  readonly mapa?: Mapa;
}

const outroArquivo = (
  <Button component={Link} to={{ search: '' }} variant="default">
    Escolher outro arquivo
  </Button>
);

export function Colunas({ arquivoId: id, campos }: { arquivoId: string; campos: readonly Campo[] }) {
  const { cadastro } = useCadastro();
  const [rascunho, setRascunho] = useSessionStorage<Rascunho>({
    key: `erario.importacao.${id}`,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  const [carregando, setCarregando] = useState(false);
  const { data, error } = useQuery(ExaminarPlanilha, { id, cadastro, mapa: rascunho.base }, { once: true });

  async function carregar(file: File) {
    setCarregando(true);
    const base = (await request(LerMapaDeColunas, { id: (await upload(file)).id, cadastro })).arquivo.mapaDeColunas;
    // A map that does not suit the file is refused here, before it takes the place of what was chosen.
    await request(ExaminarPlanilha, { id, cadastro, mapa: base });
    setRascunho({ base });
    notify(`O mapa ${file.name} foi aplicado.`);
  }

  if (error) {
    return (
      <Section>
        <Failure title="Não foi possível ler o arquivo" error={error} />
        <Group gap="xs">
          {outroArquivo}
          {rascunho.base !== undefined && (
            <Button variant="default" onClick={() => setRascunho({})}>
              Voltar à aba anterior
            </Button>
          )}
        </Group>
      </Section>
    );
  }
  if (!data || carregando)
    return (
      <Section title="Lendo a planilha…">
        <Loading />
      </Section>
    );

  const { nome, planilha } = data.arquivo;
  const mapa = rascunho.mapa ?? (planilha.mapa as Mapa);
  return (
    <Section
      title="Diga de onde vem cada campo"
      description={`${nome}: ${count(planilha.linhas, 'linha', 'linhas')} e ${count(planilha.colunas.length, 'coluna', 'colunas')}.`}
      actions={
        <>
          <FileButton
            onChange={(file) =>
              file &&
              void carregar(file)
                .catch(notifyFailure)
                .finally(() => setCarregando(false))
            }
            inputProps={{ 'aria-label': 'Arquivo do mapa' }}
          >
            {(props) => (
              <Button variant="default" size="xs" {...props}>
                Carregar um mapa
              </Button>
            )}
          </FileButton>
          <Button
            variant="default"
            size="xs"
            onClick={() =>
              saveFile('mapa-de-colunas.json', JSON.stringify(comoSeVe(mapa, campos), null, 2), 'application/json')
            }
          >
            Salvar o mapa
          </Button>
        </>
      }
    >
      {planilha.abas.length > 1 && (
        <NativeSelect
          label="Aba"
          maw={280}
          data={planilha.abas}
          value={planilha.aba ?? ''}
          onChange={({ currentTarget }) => setRascunho({ base: { aba: currentTarget.value } })}
        />
      )}
      <EditorDoMapa
        arquivoId={id}
        planilha={planilha}
        campos={campos}
        mapa={mapa}
        onChange={(novo) => setRascunho({ ...rascunho, mapa: novo })}
      />
    </Section>
  );
}
