import { Alert, NativeSelect, SimpleGrid } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { Loaded, PageLink } from '@/shared/ui';
import { ProcuradoresEVaras } from './execucoes.generated';

/** `''` stands for the default. */
export const FORO_PADRAO = { procuradorId: '', varaId: '' };
type Foro = typeof FORO_PADRAO;

export const foroDe = ({ procuradorId, varaId }: Foro) => ({
  procuradorId: procuradorId || null,
  varaId: varaId || null,
});

interface CamposDoForoProps {
  form: { values: Foro; getInputProps: (campo: keyof Foro) => object };
  /** The procurador is not asked for. */
  soAVara?: boolean;
}

export function CamposDoForo({ form, soAVara }: CamposDoForoProps) {
  function campo(
    nome: keyof Foro,
    label: string,
    todos: readonly { id: string; nome: string; ativo: boolean; padrao: boolean }[],
  ) {
    const atual = form.values[nome] || todos.find(({ padrao }) => padrao)?.id;
    const opcoes = todos
      .filter(({ id, ativo }) => ativo || id === atual)
      .map(({ id, nome }) => ({ value: id, label: nome }));
    return (
      <NativeSelect
        label={label}
        required
        data={atual ? opcoes : [{ value: '', label: 'Escolha' }, ...opcoes]}
        {...form.getInputProps(nome)}
        value={atual ?? ''}
      />
    );
  }

  return (
    <Loaded query={useQuery(ProcuradoresEVaras, {})}>
      {({ procuradoresDoMunicipio: procuradores, varas }) =>
        procuradores.length === 0 || varas.length === 0 ? (
          <Alert color="yellow" p="sm">
            Toda petição traz um procurador e uma vara. Cadastre-os em{' '}
            <PageLink to="/procuradores">Procuradores e varas</PageLink>.
          </Alert>
        ) : (
          <SimpleGrid cols={{ base: 1, xs: soAVara ? 1 : 2 }}>
            {!soAVara && campo('procuradorId', 'Procurador', procuradores)}
            {campo(
              'varaId',
              'Vara',
              varas.map((vara) => ({ ...vara, nome: `${vara.nome}, ${vara.comarca}` })),
            )}
          </SimpleGrid>
        )
      }
    </Loaded>
  );
}
